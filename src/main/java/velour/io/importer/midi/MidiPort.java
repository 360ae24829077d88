package velour.io.importer.midi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import velour.io.importer.common.ImportLosses;
import velour.io.importer.midi.MidiFile.ChannelMessage;
import velour.io.importer.midi.MidiFile.Message;
import velour.io.importer.midi.MidiFile.Sysex;

/** The synthesizer on one port: its 16 channels, and the GM, GM2, Roland GS and Yamaha XG sysex that set them up. */
final class MidiPort {
    static final int DRUM_CHANNEL = 9;

    private static final int CENTRE = 0x40;

    private final List<MidiChannel> channels = new ArrayList<>();
    private final ImportLosses losses;
    private boolean xg;
    /** In semitones. */
    private double fineTuning;

    private int transposition;

    private MidiPort(MidiFile file, List<MidiNote> notes) {
        losses = file.losses();
        for (int channel = 0; channel < 16; channel++) {
            channels.add(new MidiChannel(file, notes, channel == DRUM_CHANNEL));
        }
    }

    /** Returns a file's notes in the order in which they start. */
    static List<MidiNote> play(MidiFile file) {
        List<MidiNote> notes = new ArrayList<>();
        Map<Integer, MidiPort> ports = new HashMap<>();
        for (Message message : file.messages()) {
            MidiPort port = ports.computeIfAbsent(message.port(), number -> new MidiPort(file, notes));
            double now = file.tempos().seconds(message.beat());
            if (message instanceof ChannelMessage it) {
                port.channels.get(it.channel()).obey(it, now, port.xg, port.fineTuning + port.transposition);
            } else if (message instanceof Sysex sysex) {
                port.obey(sysex.hex(), now);
            }
        }
        double end = file.tempos().seconds(file.beats());
        ports.values().forEach(port -> port.channels.forEach(channel -> channel.silence(end)));
        return notes;
    }

    private void obey(String hex, double now) {
        int[] b = IntStream.range(0, hex.length() / 2)
                .map(i -> HexFormat.fromHexDigits(hex, 2 * i, 2 * i + 2) & 0x7F)
                .toArray();
        if (hex.matches("7e..090[13].*|41..4212(40007f|00007f).*|431.4c00007[ef].*")) {
            reset(hex.startsWith("43"), now);
        } else if (hex.matches("7f..0401....(..)*")) {
            channels.forEach(channel -> channel.setMasterVolume(b[5] / 127.0, now));
        } else if (hex.matches("7f..0403....(..)*")) {
            fineTuning = ((b[5] << 7 | b[4]) - 8192) / 8192.0;
        } else if (hex.matches("7f..0404....(..)*")) {
            transposition = b[5] - CENTRE;
        } else if (hex.matches("7[ef]..0808(..){15,}")) { // a mask of channels, then cents for each note of the scale
            int mask = b[4] << 14 | b[5] << 7 | b[6];
            IntStream.range(0, 16)
                    .filter(channel -> (mask >> channel & 1) != 0)
                    .forEach(channel -> channels.get(channel).tuning().setScale(b, 7));
        } else if (hex.matches("(41..421240|431.4c00)0000(..){4,}")) { // tenths of a cent, in four hex digits
            int at = hex.startsWith("41") ? 7 : 6;
            fineTuning =
                    (((b[at] & 15) << 12 | (b[at + 1] & 15) << 8 | (b[at + 2] & 15) << 4 | (b[at + 3] & 15)) - 0x400)
                            / 1000.0;
        } else if (hex.matches("41..4212400005(..)+")) {
            transposition = b[7] - CENTRE;
        } else if (hex.matches("431.4c000006(..)+")) {
            transposition = b[6] - CENTRE;
        } else if (hex.matches("41..4212401...(..)+")) {
            int block = b[5] & 15; // the first block is the tenth channel
            gsPart(channels.get(block == 0 ? DRUM_CHANNEL : block <= DRUM_CHANNEL ? block - 1 : block), b);
        } else if (hex.matches("431.4c080...(..)+")) {
            xgPart(channels.get(b[4]), b[5], b[6]);
        } else {
            ignore();
        }
    }

    private void gsPart(MidiChannel part, int[] b) {
        switch (b[6]) {
            case 0x13 -> part.setMono(b[7] == 0);
            case 0x15 -> part.setDrums(b[7] != 0);
            case 0x16 -> part.tuning().setKeyShift(b[7] - CENTRE);
            case 0x40 -> part.tuning().setScale(b, 7);
            case 0x02, 0x1D, 0x1E -> ignoreRouting();
            default -> ignore();
        }
    }

    private void xgPart(MidiChannel part, int address, int value) {
        switch (address) {
            case 0x05 -> part.setMono(value == 0);
            case 0x07 -> part.setDrums(value != 0);
            case 0x08 -> part.tuning().setKeyShift(value - CENTRE);
            case 0x04, 0x0F, 0x10 -> ignoreRouting();
            default -> ignore();
        }
    }

    private void reset(boolean toXg, double now) {
        xg = toXg;
        fineTuning = 0;
        transposition = 0;
        for (int channel = 0; channel < channels.size(); channel++) {
            channels.get(channel).reset(channel == DRUM_CHANNEL, now);
        }
    }

    private void ignoreRouting() {
        losses.add("Ignored %s that would layer parts or limit their keys.", "system message");
    }

    private void ignore() {
        losses.add("Ignored %s.", "system message");
    }
}
