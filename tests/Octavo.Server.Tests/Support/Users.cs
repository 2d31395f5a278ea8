using System.Text;

namespace Octavo.Server.Tests.Support;

/// <summary>Runs <c>octavo user</c> on the database that the options name.</summary>
internal sealed class Users(params string[] database)
{
    public const string Password = "correct horse";

    public ProgramCall Call(string password, params string[] arguments) =>
        new(Tool.Path, ["user", .. arguments, .. database]) { Input = Encoding.UTF8.GetBytes(password) };

    public void Add(params string[] arguments) => Call(Password, ["add", .. arguments]).Succeed();

    public (string, string) TokenOf(string name) =>
        ("Authorization", $"Bearer {Call("", "token", name).Succeed().Output.Trim()}");
}
