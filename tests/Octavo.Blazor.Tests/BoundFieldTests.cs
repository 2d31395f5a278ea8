using System.Linq.Expressions;
using Microsoft.AspNetCore.Components.Forms;

namespace Octavo.Blazor.Tests;

public class BoundFieldTests
{
    [Fact]
    public void A_binding_names_the_field_that_Blazor_would()
    {
        var (form, index, document) = (new Form(), 1, new Document());
        var (forms, all) = (new List<Form> { new(), form }, new[] { new Form(), form });
        var documents = new List<Document> { document, document };
        object boxed = form;
        Expression<Func<Document?>>[] bindings =
        [
            () => document, () => form.Body, () => forms[index].Body, () => all[index].Body, () => documents[index],
            () => ((Form)boxed).Body,
        ];

        Assert.All(bindings, binding => Assert.Equal(FieldIdentifier.Create(binding), BoundField.Of(binding)));
    }

    private sealed class Form
    {
        public Document? Body { get; set; }
    }
}
