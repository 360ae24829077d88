package velour.zx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import velour.engine.Sequencer;
import velour.engine.Tone;
import velour.signal.BitStream;
import velour.song.Channel;
import velour.song.Instrument;
import velour.song.Macro;
import velour.song.MacroType;
import velour.song.Patch;
import velour.song.Song;
import velour.song.VoiceType;

/** Holds a preview to the notes that the sequencer plays, by counting each channel's pulses. */
final class NoteCheck {
    private static final int CHANNELS = 3;

    /** The channels to compile. More random notes than these would often be too many to play as written. */
    static final int MASK = (1 << CHANNELS) - 1;

    /** In Hz. Three such notes at once still leave the engine time for each. */
    private static final double HIGHEST = 1000;

    /** In seconds: by how much a note may start late, through the sequencer and its oscillator's hop. */
    private static final double LATENESS = 0.006;

    /** In seconds: how much of a crowded moment an oscillator may still be making up for. */
    private static final double CATCH_UP = 0.001;

    /** Ticks of a channel with one frequency, which is 0 in silence. */
    private record Stretch(double from, double to, double frequency, boolean crowded) {}

    private NoteCheck() {}

    /** Returns a song with every instrument a pulse, every channel on XOR, and no ticks too fast to follow. */
    static Song plain(Song song) {
        List<Instrument> pulses = song.instruments().stream()
                .map(each -> each.withVoice(Patch.of(VoiceType.PULSE)).withMacro(MacroType.TIMBRE, Macro.NONE))
                .toList();
        return song.withInstruments(pulses)
                .withChannels(Collections.nCopies(song.channels().size(), Channel.named("")))
                .withTiming(
                        song.timing().withTickRate(Math.min(60, song.timing().tickRate())));
    }

    /** Checks the first channels over some loops, and returns how many notes and rests it checked. */
    static int assertFollows(Song song, ZxSong compiled, int loops, String what) {
        int checked = 0;
        for (int channel = 0; channel < Math.min(CHANNELS, song.channels().size()); channel++) {
            BitStream stream = compiled.stream(loops, 1 << channel);
            long[] edges = Sounds.edges(stream);
            double[] rises = IntStream.range(0, (edges.length + 1) / 2)
                    .mapToDouble(i -> (double) edges[2 * i] / stream.bitRate())
                    .toArray();
            double before = 0;
            for (Stretch stretch : stretches(song, loops, channel)) {
                double margin = LATENESS + 0.002 * stretch.to();
                // A pitch that changes within a note waits for the old period to end.
                double from =
                        stretch.from() + margin + (before > 0 && 3 * before > stretch.frequency() ? 1 / before : 0);
                before = stretch.frequency();
                double to = stretch.to() - margin;
                if (to - from > 0.02 && !stretch.crowded()) {
                    long pulses = Arrays.stream(rises)
                            .filter(time -> time >= from && time < to)
                            .count();
                    double expected = (to - from) * stretch.frequency();
                    assertThat((double) pulses)
                            .as("%s, channel %d, %s", what, channel + 1, stretch)
                            .isCloseTo(
                                    expected,
                                    within(
                                            expected == 0
                                                    ? 0
                                                    : 1.5 + 0.006 * expected + CATCH_UP * stretch.frequency()));
                    checked++;
                }
            }
        }
        return checked;
    }

    private static List<Stretch> stretches(Song song, int loops, int channel) {
        List<Stretch> stretches = new ArrayList<>(List.of(new Stretch(0, 0, 0, false)));
        for (Sequencer ticks = new Sequencer(song, loops); ticks.next(); ) {
            Tone tone = ticks.tone(channel);
            double frequency = tone.sounds() ? tone.frequency() : 0;
            double total = IntStream.range(0, Math.min(CHANNELS, ticks.channels()))
                    .mapToObj(ticks::tone)
                    .mapToDouble(each -> each.sounds() ? each.frequency() : 0)
                    .sum();
            // The engine may lower such a note by octaves, and warns of it.
            boolean crowded = frequency > 0 && total > CHANNELS * HIGHEST;
            Stretch last = stretches.get(stretches.size() - 1);
            double end = last.to() + 1 / ticks.tickRate();
            if (frequency == last.frequency() && crowded == last.crowded() && !tone.triggered()) {
                stretches.set(stretches.size() - 1, new Stretch(last.from(), end, frequency, crowded));
            } else {
                stretches.add(new Stretch(last.to(), end, frequency, crowded));
            }
        }
        return stretches;
    }
}
