package velour.io.importer.midi;

import java.util.BitSet;
import java.util.HexFormat;
import velour.io.importer.common.ByteReader;

/** Knows which MIDI channels play drums: the tenth, and those that GM2, Yamaha XG or Roland GS messages name. */
final class Kits {
    private static final int TENTH = 9;
    private static final int GM2_DRUM_BANK = 120;
    /** Outside XG, this bank holds ordinary instruments. */
    private static final int XG_DRUM_BANK = 127;

    private final BitSet drums = new BitSet();
    private boolean xg;

    Kits() {
        drums.set(TENTH);
    }

    /** Takes a sysex, after its length; returns false if it says nothing about drums. */
    boolean obey(ByteReader sysex) {
        String hex = HexFormat.of().formatHex(sysex.take(Math.min(sysex.left(), 8)));
        if (hex.matches("431.4c00007e.*")) { // XG system on
            xg = true;
            return true;
        }
        if (hex.matches("41..4212401.15..")) { // GS "use for rhythm part", whose blocks start with the tenth channel
            int block = HexFormat.fromHexDigit(hex.charAt(11));
            drums.set(block == 0 ? TENTH : block <= TENTH ? block - 1 : block, !hex.endsWith("00"));
            return true;
        }
        return false;
    }

    boolean playsDrums(int channel, int bank) {
        return drums.get(channel) || bank == GM2_DRUM_BANK || (xg && bank == XG_DRUM_BANK);
    }
}
