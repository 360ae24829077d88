package velour.zx;

import velour.song.TextFormat;
import velour.zx.z80.Ula;

/** A model of Spectrum. They differ in speed, so a program is tuned for one. */
public enum Machine {
    ZX48("48", Ula.ZX48),
    ZX128("128", Ula.ZX128);

    private final String kilobytes;
    final Ula ula;

    Machine(String kilobytes, Ula ula) {
        this.kilobytes = kilobytes;
        this.ula = ula;
    }

    /** Reads {@code 48} or {@code 128}, with or without a K; {@code what} names the setting in the error. */
    public static Machine parse(String what, String text) {
        for (Machine machine : values()) {
            if (text.strip().matches("(?i)(zx)?" + machine.kilobytes + "k?")) {
                return machine;
            }
        }
        throw new IllegalArgumentException(what + " is " + TextFormat.quote(text) + "; it must be 48 or 128");
    }

    /** Returns its everyday name: 48K or 128K. */
    public String title() {
        return kilobytes + "K";
    }
}
