using System.Linq.Expressions;
using System.Reflection;
using Microsoft.AspNetCore.Components.Forms;

namespace Octavo.Blazor;

/// <summary>
/// Finds the field of a form that a binding names. <see cref="FieldIdentifier.Create"/> would do, but it brings the
/// compiler of expressions with it, which is 100 KB more for every visitor to download.
/// </summary>
internal static class BoundField
{
    public static FieldIdentifier Of(LambdaExpression binding) => binding.Body switch
    {
        MemberExpression { Expression: { } model } field => new(ValueOf(model)!, field.Member.Name),
        MethodCallExpression { Object: { } list, Arguments: [var index] } => new(ValueOf(list)!, $"{ValueOf(index)}"),
        BinaryExpression { NodeType: ExpressionType.ArrayIndex } item =>
            new(ValueOf(item.Left)!, $"{ValueOf(item.Right)}"),
        _ => throw Unsupported(),
    };

    private static object? ValueOf(Expression? part) => part switch
    {
        null => null,
        ConstantExpression constant => constant.Value,
        MemberExpression { Member: FieldInfo field } member => field.GetValue(ValueOf(member.Expression)),
        MemberExpression { Member: PropertyInfo property } member => property.GetValue(ValueOf(member.Expression)),
        MethodCallExpression call => call.Method.Invoke(ValueOf(call.Object), [.. call.Arguments.Select(ValueOf)]),
        BinaryExpression { NodeType: ExpressionType.ArrayIndex } item =>
            ((Array)ValueOf(item.Left)!).GetValue((int)ValueOf(item.Right)!),
        UnaryExpression { NodeType: ExpressionType.Convert or ExpressionType.TypeAs } cast => ValueOf(cast.Operand),
        _ => throw Unsupported(),
    };

    private static ArgumentException Unsupported() =>
        new("Inside an EditForm, bind Document to a chain of fields, properties and indexes.");
}
