package velour.audio;

import java.util.List;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import velour.signal.PcmBytes;
import velour.song.TextFormat;

/** A sound device of javax.sound. */
public final class SoundCard implements SoundLine {
    /** The name that stands for the system's default device. */
    public static final String DEFAULT = "";

    /** Most devices run at 48 kHz, so that comes first. Some take only stereo. */
    private static final List<AudioFormat> FORMATS = List.of(
            new AudioFormat(48_000, 16, 1, true, false),
            new AudioFormat(48_000, 16, 2, true, false),
            new AudioFormat(44_100, 16, 2, true, false));

    /** A line that is full for longer than this is left to block in its own write. */
    private static final long MAX_WAIT_NANOS = 30_000_000;

    private final String name;
    private final SourceDataLine line;
    private final AudioClock clock;
    private final int frameBytes;
    private final int sampleRate;
    private byte[] bytes = new byte[0];

    SoundCard(String name, SourceDataLine line, AudioClock clock) {
        this.name = name;
        this.line = line;
        this.clock = clock;
        this.frameBytes = line.getFormat().getFrameSize();
        this.sampleRate = Math.round(line.getFormat().getSampleRate());
    }

    /** Returns the names of the devices that can play. */
    public static List<String> names() {
        return Stream.of(AudioSystem.getMixerInfo())
                .filter(info -> AudioSystem.getMixer(info).isLineSupported(new Line.Info(SourceDataLine.class)))
                .map(Mixer.Info::getName)
                .toList();
    }

    /** Opens a device by name, with a buffer of about so many milliseconds. */
    public static SoundCard open(String name, int bufferMillis) throws SoundProblem {
        Mixer.Info device = name.equals(DEFAULT) ? null : find(name);
        String problem = "no sound device was found";
        for (AudioFormat format : FORMATS) {
            try {
                SourceDataLine line = AudioSystem.getSourceDataLine(format, device);
                line.open(format, Math.round(format.getSampleRate() * bufferMillis / 1000) * format.getFrameSize());
                line.start();
                return new SoundCard(device == null ? "Default device" : name, line, AudioClock.SYSTEM);
            } catch (LineUnavailableException | SecurityException e) {
                problem = "the sound device cannot be opened; another program may be using it";
            } catch (IllegalArgumentException e) {
                // This is how Java says that no device takes the format, or that there is none.
            }
        }
        throw new SoundProblem(problem);
    }

    private static Mixer.Info find(String name) throws SoundProblem {
        return Stream.of(AudioSystem.getMixerInfo())
                .filter(info -> info.getName().equals(name))
                .findFirst()
                .orElseThrow(
                        () -> new SoundProblem("the sound device " + TextFormat.quote(name) + " is not connected"));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int sampleRate() {
        return sampleRate;
    }

    /** A write to a full line sleeps 10 ms or more, and a short buffer would run half empty meanwhile. */
    @Override
    public void awaitRoom(int count) {
        long start = clock.nanos();
        while (line.available() < count * frameBytes && clock.nanos() - start < MAX_WAIT_NANOS) {
            clock.pause();
        }
    }

    @Override
    public void write(float[] samples, int count) throws SoundProblem {
        if (bytes.length < count * frameBytes) {
            bytes = new byte[samples.length * frameBytes];
        }
        PcmBytes.pack(samples, count, 16, bytes);
        if (frameBytes == 4) {
            // Spread to both sides in place, from the end.
            for (int i = 4 * count - 1; i >= 0; i--) {
                bytes[i] = bytes[i / 4 * 2 + i % 2];
            }
        }
        awaitRoom(count);
        if (line.write(bytes, 0, count * frameBytes) < count * frameBytes) {
            throw new SoundProblem("the sound device stopped taking sound");
        }
    }

    @Override
    public int queued() {
        return Math.max(0, line.getBufferSize() - line.available()) / frameBytes;
    }

    @Override
    public void drain() {
        line.drain();
    }

    @Override
    public void close() {
        line.close();
    }
}
