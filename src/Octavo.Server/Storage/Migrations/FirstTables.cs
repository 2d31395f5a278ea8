using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;
using Npgsql.EntityFrameworkCore.PostgreSQL.Metadata;

namespace Octavo.Server.Storage;

/// <summary>Migrations are written by hand and name no column types, so that one serves both databases.</summary>
[DbContext(typeof(Store))]
[Migration("20261220000000_FirstTables")]
internal sealed class FirstTables : Migration
{
    private const string SqliteSearch = """
        CREATE VIRTUAL TABLE octavo_search USING fts5(
            Title, Body, content = octavo_passages, content_rowid = Id, tokenize = 'unicode61 remove_diacritics 2');
        CREATE TRIGGER octavo_passage_added AFTER INSERT ON octavo_passages BEGIN
            INSERT INTO octavo_search (rowid, Title, Body) VALUES (new.Id, new.Title, new.Body);
        END;
        CREATE TRIGGER octavo_passage_removed AFTER DELETE ON octavo_passages BEGIN
            INSERT INTO octavo_search (octavo_search, rowid, Title, Body)
            VALUES ('delete', old.Id, old.Title, old.Body);
        END;
        """;

    private const string PostgresSearch = """
        ALTER TABLE octavo_passages ADD "Words" tsvector GENERATED ALWAYS AS (
            setweight(to_tsvector('simple', "Title"), 'A') || to_tsvector('simple', "Body")) STORED;
        CREATE INDEX octavo_search ON octavo_passages USING gin ("Words");
        """;

    protected override void Up(MigrationBuilder migrationBuilder)
    {
        CreateDocuments(migrationBuilder);
        CreateJobs(migrationBuilder);
        CreateAccounts(migrationBuilder);
        migrationBuilder.Sql(migrationBuilder.IsSqlite() ? SqliteSearch : PostgresSearch);
    }

    private static void CreateDocuments(MigrationBuilder builder)
    {
        builder.CreateTable("octavo_documents", table => new
        {
            Id = table.Column<Guid>(),
            Owner = table.Column<string>(),
            Title = table.Column<string>(),
            Version = table.Column<int>(),
            IsTemplate = table.Column<bool>(),
            Created = table.Column<DateTime>(),
            Updated = table.Column<DateTime>(),
            Deleted = table.Column<DateTime>(nullable: true),
        }).PrimaryKey("octavo_documents_key", row => row.Id);
        builder.CreateIndex("octavo_documents_by_owner", "octavo_documents", ["Owner", "Updated"]);

        builder.CreateTable("octavo_versions", table => new
        {
            DocumentId = table.Column<Guid>(),
            Number = table.Column<int>(),
            Author = table.Column<string>(),
            Created = table.Column<DateTime>(),
            Note = table.Column<string>(nullable: true),
            JobId = table.Column<Guid>(nullable: true),
            Content = table.Column<byte[]>(),
        }).PrimaryKey("octavo_versions_key", row => new { row.DocumentId, row.Number });

        builder.CreateTable("octavo_shares", table => new
        {
            DocumentId = table.Column<Guid>(),
            User = table.Column<string>(),
            Role = table.Column<int>(),
        }).PrimaryKey("octavo_shares_key", row => new { row.DocumentId, row.User });

        builder.CreateTable("octavo_files", table => new
        {
            DocumentId = table.Column<Guid>(),
            Name = table.Column<string>(),
            Version = table.Column<int>(nullable: true),
            MediaType = table.Column<string>(),
            Warnings = table.Column<string>(),
            Content = table.Column<byte[]>(),
        }).PrimaryKey("octavo_files_key", row => new { row.DocumentId, row.Name });

        builder.CreateTable("octavo_passages", table => new
        {
            Id = table.Column<long>()
                .Annotation("Sqlite:Autoincrement", true)
                .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
            DocumentId = table.Column<Guid>(),
            Title = table.Column<string>(),
            Body = table.Column<string>(),
        }).PrimaryKey("octavo_passages_key", row => row.Id);
        builder.CreateIndex("octavo_passages_by_document", "octavo_passages", "DocumentId");
    }

    private static void CreateJobs(MigrationBuilder builder)
    {
        builder.CreateTable("octavo_jobs", table => new
        {
            Id = table.Column<Guid>(),
            Kind = table.Column<string>(),
            Priority = table.Column<int>(),
            State = table.Column<int>(),
            Owner = table.Column<string>(),
            OwnerIsAdministrator = table.Column<bool>(),
            AutomaticFor = table.Column<Guid>(nullable: true),
            Progress = table.Column<double>(),
            Attempts = table.Column<int>(),
            Created = table.Column<DateTime>(),
            Due = table.Column<DateTime>(),
            IsDispatched = table.Column<bool>(),
            Finished = table.Column<DateTime>(nullable: true),
            Error = table.Column<string>(nullable: true),
            OutputName = table.Column<string>(nullable: true),
            Documents = table.Column<Guid[]>(builder.IsSqlite() ? "TEXT" : "uuid[]"),
            Options = table.Column<string>(),
            Results = table.Column<string>(nullable: true),
            Output = table.Column<byte[]>(nullable: true),
        }).PrimaryKey("octavo_jobs_key", row => row.Id);
        builder.CreateIndex("octavo_jobs_by_state", "octavo_jobs", ["State", "Priority", "IsDispatched", "Due"]);
        builder.CreateIndex("octavo_jobs_by_document", "octavo_jobs", "AutomaticFor");
    }

    private static void CreateAccounts(MigrationBuilder builder)
    {
        builder
            .CreateTable("octavo_secrets", table => new
            {
                Name = table.Column<string>(),
                Value = table.Column<string>(),
            })
            .PrimaryKey("octavo_secrets_key", row => row.Name);

        builder.CreateTable("octavo_users", table => new
        {
            Id = table.Column<string>(),
            UserName = table.Column<string>(nullable: true),
            NormalizedUserName = table.Column<string>(nullable: true),
            Email = table.Column<string>(nullable: true),
            NormalizedEmail = table.Column<string>(nullable: true),
            EmailConfirmed = table.Column<bool>(),
            PasswordHash = table.Column<string>(nullable: true),
            SecurityStamp = table.Column<string>(nullable: true),
            ConcurrencyStamp = table.Column<string>(nullable: true),
            PhoneNumber = table.Column<string>(nullable: true),
            PhoneNumberConfirmed = table.Column<bool>(),
            TwoFactorEnabled = table.Column<bool>(),
            LockoutEnd = table.Column<DateTimeOffset>(nullable: true),
            LockoutEnabled = table.Column<bool>(),
            AccessFailedCount = table.Column<int>(),
        }).PrimaryKey("octavo_users_key", row => row.Id);

        builder.CreateTable("octavo_user_claims", table => new
        {
            Id = table.Column<int>()
                .Annotation("Sqlite:Autoincrement", true)
                .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
            UserId = table.Column<string>(),
            ClaimType = table.Column<string>(nullable: true),
            ClaimValue = table.Column<string>(nullable: true),
        }).PrimaryKey("octavo_user_claims_key", row => row.Id);

        builder.CreateTable("octavo_user_tokens", table => new
        {
            UserId = table.Column<string>(),
            LoginProvider = table.Column<string>(),
            Name = table.Column<string>(),
            Value = table.Column<string>(nullable: true),
        }).PrimaryKey("octavo_user_tokens_key", row => new { row.UserId, row.LoginProvider, row.Name });
    }
}
