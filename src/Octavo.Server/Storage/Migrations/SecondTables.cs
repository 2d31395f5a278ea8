using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;

namespace Octavo.Server.Storage;

/// <summary>Kept versions, pictures stored once, jobs' output in parts, users' words, and an index of terms.</summary>
[DbContext(typeof(Store))]
[Migration("20261225000000_SecondTables")]
internal sealed class SecondTables : Migration
{
    private const string SqliteSearch = """
        DROP TRIGGER octavo_passage_added;
        DROP TRIGGER octavo_passage_removed;
        DROP TABLE octavo_search;
        CREATE VIRTUAL TABLE octavo_search USING fts5(
            Title, Body, content = '', contentless_delete = 1, tokenize = 'ascii');
        CREATE TRIGGER octavo_passage_removed AFTER DELETE ON octavo_passages BEGIN
            DELETE FROM octavo_search WHERE rowid = old.Id;
        END;
        """;

    private const string PostgresSearch = """
        ALTER TABLE octavo_passages DROP "Words";
        ALTER TABLE octavo_passages ADD "Words" tsvector;
        CREATE INDEX octavo_search ON octavo_passages USING gin ("Words");
        """;

    protected override void Up(MigrationBuilder migrationBuilder)
    {
        ExtendVersions(migrationBuilder);
        DivideOutput(migrationBuilder);

        migrationBuilder.CreateIndex("octavo_files_by_name", "octavo_files", "Name");
        migrationBuilder.CreateTable("octavo_words", table => new
        {
            User = table.Column<string>(),
            Word = table.Column<string>(),
        }).PrimaryKey("octavo_words_key", row => new { row.User, row.Word });

        migrationBuilder.AddColumn<bool>("IsIndexed", "octavo_passages", defaultValue: false);
        migrationBuilder.CreateIndex("octavo_passages_by_state", "octavo_passages", "IsIndexed");
        migrationBuilder.Sql(migrationBuilder.IsSqlite() ? SqliteSearch : PostgresSearch);
    }

    private static void ExtendVersions(MigrationBuilder builder)
    {
        builder.AddColumn<DateTime>("ThinAfter", "octavo_documents", nullable: true);
        builder.CreateIndex("octavo_documents_by_thinning", "octavo_documents", "ThinAfter");
        builder.AddColumn<long>("Size", "octavo_versions", nullable: true);
        builder.AddColumn<string>("Pictures", "octavo_versions", nullable: true);

        builder.CreateTable("octavo_kept_versions", table => new
        {
            DocumentId = table.Column<Guid>(),
            Number = table.Column<int>(),
            Name = table.Column<string>(nullable: true),
        }).PrimaryKey("octavo_kept_versions_key", row => new { row.DocumentId, row.Number });

        builder.CreateTable("octavo_pictures", table => new
        {
            DocumentId = table.Column<Guid>(),
            Hash = table.Column<string>(),
            Content = table.Column<byte[]>(),
        }).PrimaryKey("octavo_pictures_key", row => new { row.DocumentId, row.Hash });
    }

    private static void DivideOutput(MigrationBuilder builder)
    {
        builder.CreateTable("octavo_job_parts", table => new
        {
            JobId = table.Column<Guid>(),
            Attempt = table.Column<int>(),
            Number = table.Column<int>(),
            Content = table.Column<byte[]>(),
        }).PrimaryKey("octavo_job_parts_key", row => new { row.JobId, row.Attempt, row.Number });
        builder.Sql("""
            INSERT INTO octavo_job_parts ("JobId", "Attempt", "Number", "Content")
            SELECT "Id", "Attempts", 0, "Output" FROM octavo_jobs WHERE "Output" IS NOT NULL;
            ALTER TABLE octavo_jobs DROP COLUMN "Output";
            """);
    }
}
