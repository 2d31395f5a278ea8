using System.Security.Cryptography;
using System.Text.Json;
using Octavo.Server.Library;
using Octavo.Server.Storage;

namespace Octavo.Server.Api;

/// <summary>
/// Lets a client repeat a request whose answer was lost. The new thing's id is made from the request's key, so the
/// database itself refuses a second one.
/// </summary>
internal static class Idempotency
{
    private const int LongestKey = 200;

    /// <param name="context">The request.</param>
    /// <param name="find">Gives what an earlier request made under an id.</param>
    /// <param name="create">Makes it.</param>
    public static async Task<T> OnceAsync<T>(HttpContext context, Func<Guid, Task<T?>> find, Func<Guid, Task<T>> create)
        where T : class
    {
        if (IdOf(context) is not { } id)
        {
            return await create(Guid.CreateVersion7());
        }

        var earlier = await find(id);
        if (earlier is null)
        {
            try
            {
                return await create(id);
            }
            catch (Exception error) when (Faults.IsDuplicate(error))
            {
                earlier = await find(id) ?? throw Refusal.Busy();
            }
        }

        context.Response.Headers["Idempotent-Replayed"] = "true";
        return earlier;
    }

    private static Guid? IdOf(HttpContext context)
    {
        var key = context.Request.Headers["Idempotency-Key"].ToString();
        if (key.Length > LongestKey)
        {
            throw Refusal.BadRequest($"An Idempotency-Key has at most {LongestKey} characters.");
        }

        var user = context.RequestServices.GetRequiredService<Access>().User.Id;
        return key.Length == 0
            ? null
            : new Guid(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(new[] { user, key })).AsSpan(0, 16));
    }
}
