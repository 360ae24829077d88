package velour.zx;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import velour.engine.Sequencer;
import velour.engine.Tone;
import velour.song.Mix;
import velour.song.Patch;
import velour.song.Song;
import velour.song.VoiceParameters;
import velour.song.VoiceType;
import velour.song.Words;

/**
 * What a song asks of the engine.
 *
 * @param passes how much of it to store
 * @param parts the channels that ever sound
 * @param tickRate the fastest
 * @param notesPerSecond of all parts together
 */
record Survey(Passes passes, List<Part> parts, double tickRate, double notesPerSecond) {
    static final int MAX_PARTS = 6;

    /** Plays through the channels of a mask; refuses a song that the engine cannot play. */
    static Survey of(Song song, int channelMask) {
        Passes passes = Passes.of(song);
        List<BitSet> instruments =
                Stream.generate(BitSet::new).limit(song.channels().size()).toList();
        double fastest = 0;
        double seconds = 0;
        long notes = 0;
        Sequencer ticks = new Sequencer(song, Sequencer.FOREVER);
        for (long tick = 0; tick < passes.ticks() && ticks.next(); tick++) {
            fastest = Math.max(fastest, ticks.tickRate());
            seconds += 1 / ticks.tickRate();
            for (int channel = 0; channel < ticks.channels(); channel++) {
                Tone tone = ticks.tone(channel);
                if (tone.sounds() && (channelMask >> channel & 1) != 0) {
                    instruments.get(channel).set(tone.instrument());
                    notes += tone.triggered() ? 1 : 0;
                }
            }
        }
        return new Survey(passes, parts(song, instruments), fastest, notes / seconds);
    }

    private static List<Part> parts(Song song, List<BitSet> instruments) {
        List<Part> parts = new ArrayList<>();
        for (int channel = 0; channel < instruments.size(); channel++) {
            Set<Kernel> kernels = EnumSet.of(Kernel.SILENT);
            for (int number : instruments.get(channel).stream().toArray()) {
                kernels.addAll(kernelsOf(song, number, channel));
            }
            if (kernels.size() > 1) {
                Mix mix =
                        parts.isEmpty() ? Mix.XOR : song.channels().get(channel).mix();
                parts.add(new Part(channel, mix, List.copyOf(kernels)));
            }
        }
        if (parts.size() > MAX_PARTS) {
            String extra = parts.stream()
                    .skip(MAX_PARTS)
                    .map(part -> Integer.toString(part.channel() + 1))
                    .collect(Collectors.joining(", "));
            throw new IllegalArgumentException("the song plays on " + parts.size()
                    + " channels, and the Spectrum engine has " + MAX_PARTS + "; move the notes of channel "
                    + extra + " to others, export only some channels, or use the stream player");
        }
        return List.copyOf(parts);
    }

    private static Set<Kernel> kernelsOf(Song song, int instrument, int channel) {
        Patch patch = song.instruments().get(instrument).voice();
        Set<Kernel> kernels = Kernel.of(patch);
        if (!kernels.isEmpty()) {
            return kernels;
        }
        String problem = patch.type() == VoiceType.RING
                ? "is a ring of "
                        + patch.get(VoiceParameters.OSCILLATORS).list().size()
                        + " oscillators, and the Spectrum engine plays 2; remove the others"
                : "has the " + Words.of(patch.type()) + " voice, which the Spectrum engine lacks; "
                        + "give it pulse, ring, lfsr, covn, carn, ctrn, grainy or sample";
        throw new IllegalArgumentException(Shortfalls.name(song, instrument) + " on channel " + (channel + 1) + " "
                + problem + ", or use the stream player");
    }

    int channelMask() {
        return parts.stream().mapToInt(part -> 1 << part.channel()).sum();
    }
}
