using Octavo.Server.Storage;

namespace Octavo.Server.Jobs;

/// <summary>Writes a job's output to the database a megabyte at a time.</summary>
internal sealed class PartStream(JobRow job, IServiceScopeFactory scopes, CancellationToken cancellation) : Stream
{
    private const int PartBytes = 1024 * 1024;
    private const int MostParts = 16 * 1024;

    private byte[]? _part;
    private int _filled;
    private int _number;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            _part ??= new byte[PartBytes];
            var length = Math.Min(buffer.Length, PartBytes - _filled);
            buffer[..length].CopyTo(_part.AsSpan(_filled));
            buffer = buffer[length..];
            _filled += length;
            if (_filled == PartBytes)
            {
                Store(_part);
            }
        }
    }

    /// <summary>Stores nothing, since an archive flushes after every file. <see cref="Complete"/> does.</summary>
    public override void Flush()
    {
    }

    /// <summary>Stores the last part.</summary>
    public void Complete()
    {
        if (_filled > 0)
        {
            Store(_part![.._filled]);
        }
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    private void Store(byte[] part)
    {
        cancellation.ThrowIfCancellationRequested();
        if (_number == MostParts)
        {
            throw new InvalidOperationException("The job's files pass the limit of 16 GB. Make smaller jobs of it.");
        }

        using var scope = scopes.CreateScope();
        scope.ServiceProvider.GetRequiredService<Store>().Database.ExecuteSql($"""
            INSERT INTO octavo_job_parts ("JobId", "Attempt", "Number", "Content")
            VALUES ({job.Id}, {job.Attempts}, {_number}, {part})
            """);
        _number++;
        _filled = 0;
    }
}
