package velour.io.sound;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import velour.io.FileProblem;
import velour.io.disk.InputFiles;
import velour.signal.SampleSource;
import velour.song.TextFormat;

/** Streams a WAV or an AIFF, mixed to mono: 8 to 32-bit PCM or floats, at any rate and with any number of channels. */
public final class SoundReader implements SampleSource {
    private static final int BUFFER_BYTES = 1 << 16;
    /** Floats may pass full scale, and some programs scale them as integers; anything larger is damage. */
    private static final double LOUDEST = 0x1p32;

    private final Path file;
    private final FileChannel channel;
    private final SoundLayout layout;
    private final List<String> warnings;
    private final ByteBuffer buffer;
    private long position;

    private SoundReader(Path file, FileChannel channel) throws IOException {
        SoundHeader header = new SoundHeader(file, channel);
        this.layout = header.read();
        this.warnings = header.warnings();
        this.file = file;
        this.channel = channel.position(layout.start());

        this.buffer = ByteBuffer.allocate(BUFFER_BYTES).order(layout.order()).limit(0);
    }

    /** Tells whether a file starts as a sound file does. It may still be one that {@link #open} refuses. */
    public static boolean isSound(Path file) throws FileProblem {
        return SoundHeader.isSound(InputFiles.head(file, SoundHeader.MAGIC_BYTES));
    }

    /** Returns what reading a sound file has to repair, such as a cut-off end; nothing for another kind of file. */
    public static List<String> warnings(Path file) throws FileProblem {
        if (!isSound(file)) {
            return List.of();
        }
        try (SoundReader sound = open(file)) {
            return sound.warnings;
        }
    }

    /** Opens a file, known by its content; refuses one that is damaged or compressed. */
    public static SoundReader open(Path file) throws FileProblem {
        try {
            FileChannel channel = FileChannel.open(file);
            try {
                return new SoundReader(file, channel);
            } catch (IOException e) {
                channel.close();
                throw e;
            }
        } catch (IOException e) {
            throw FileProblem.of(file, e);
        }
    }

    @Override
    public int sampleRate() {
        return layout.rate();
    }

    /** Returns the number of samples. */
    public long length() {
        return layout.frames();
    }

    @Override
    public int read(float[] samples, int from, int count) {
        int part = (int) Math.min(count, length() - position);
        try {
            for (int i = 0; i < part; i++, position++) {
                samples[from + i] = nextFrame();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(FileProblem.of(file, e));
        }
        return part;
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(FileProblem.of(file, e));
        }
    }

    private float nextFrame() throws IOException {
        while (buffer.remaining() < layout.frameBytes()) {
            if (channel.read(buffer.compact()) < 0) {
                throw new FileProblem(file, "the file was cut short while it was being read");
            }
            buffer.flip();
        }
        double sum = 0;
        for (int i = 0; i < layout.channels(); i++) {
            sum += layout.next(buffer);
        }
        if (!(Math.abs(sum) <= LOUDEST)) {
            throw new FileProblem(
                    file,
                    "the file is damaged: sample " + position + " is " + TextFormat.of(sum)
                            + ", where full scale is 1");
        }
        return (float) (sum / layout.channels());
    }
}
