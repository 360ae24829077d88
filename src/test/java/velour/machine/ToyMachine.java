package velour.machine;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import velour.engine.Renderer;
import velour.engine.Sequencer;
import velour.engine.SongStream;
import velour.engine.Synthesizer;
import velour.engine.TickClock;
import velour.engine.Ticks;
import velour.engine.Tone;
import velour.signal.BitBlock;
import velour.signal.BitSource;
import velour.signal.BitStream;
import velour.song.Song;

/** The least that a machine can be. It plays every note as a square wave an octave too high, so a test can tell it. */
final class ToyMachine implements OneBitMachine {
    static final int BIT_RATE = 50_000;
    static final String WARNING = "every note is an octave higher";

    @Override
    public String id() {
        return "toy";
    }

    @Override
    public String title() {
        return "Toy";
    }

    @Override
    public String family() {
        return "toy";
    }

    @Override
    public CompiledSong compile(Song song, int channelMask) {
        return new ToySong(song.withTiming(song.timing().withBitRate(BIT_RATE)));
    }

    /** Its program is a line of text that says what was asked for. */
    @Override
    public ProgramFile program(ProgramRequest request, Consumer<String> warnings) {
        if (!request.extension().equals("bin")) {
            throw new IllegalArgumentException("the toy loads only .bin files");
        }
        warnings.accept(WARNING);
        Song song = request.song().orElseThrow(() -> new IllegalArgumentException("the toy plays only songs"));
        String text = "PLAY " + song.credits().title() + " MASK " + request.channelMask() + " LOOPS " + request.loops();
        return new ProgramFile(SongStream.of(song).seconds(), text.getBytes(StandardCharsets.UTF_8), Optional.empty());
    }

    private record ToySong(Song song) implements CompiledSong {
        @Override
        public BitStream stream(int loops, int channelMask) {
            return new ToyStream(song, loops, channelMask);
        }

        @Override
        public Synthesizers synthesizers() {
            return new Synthesizers(ToySynthesizer::new, ToySynthesizer::new);
        }

        @Override
        public List<String> warnings() {
            return List.of(WARNING);
        }

        @Override
        public boolean fits() {
            return true;
        }

        @Override
        public String summary() {
            return BIT_RATE + " Hz";
        }
    }

    private record ToyStream(Song song, int loops, int channelMask) implements BitStream {
        @Override
        public int bitRate() {
            return BIT_RATE;
        }

        @Override
        public long length() {
            return SongStream.of(song, loops).length();
        }

        @Override
        public OptionalLong loopStart() {
            return SongStream.of(song, loops).loopStart();
        }

        @Override
        public BitSource open() {
            Renderer renderer = new Renderer(new Sequencer(song, loops), new ToySynthesizer());
            renderer.setChannelMask(channelMask);
            return renderer;
        }
    }

    private static final class ToySynthesizer implements Synthesizer {
        private final TickClock clock = new TickClock(BIT_RATE);
        /** In cycles, and cycles a bit; a silent channel has no step. */
        private final double[] phases = new double[Song.MAX_CHANNELS];

        private final double[] steps = new double[Song.MAX_CHANNELS];

        @Override
        public int bitRate() {
            return BIT_RATE;
        }

        @Override
        public int startTick(Ticks ticks) {
            for (int channel = 0; channel < ticks.channels(); channel++) {
                Tone tone = ticks.tone(channel);
                steps[channel] = tone.sounds() ? 2 * tone.frequency() / BIT_RATE : 0;
            }
            return clock.advance(1, ticks.tickRate());
        }

        @Override
        public int render(int channel, BitBlock out, int from, int to) {
            if (steps[channel] == 0) {
                return from;
            }
            for (int bit = from; bit < to; bit++) {
                phases[channel] = (phases[channel] + steps[channel]) % 1;
                if (phases[channel] < 0.5) {
                    out.set(bit);
                }
            }
            return to;
        }
    }
}
