package velour.zx;

import java.util.List;

/** What a channel plays for a tick, packed in a long: six bytes of parameters, a kernel and a flag. */
final class Setting {
    static final long SILENCE = 0;

    /** The flag that a note starts. */
    static final long START = 1L << 56;

    private static final int KERNEL_SHIFT = 48;
    private static final List<Kernel> KERNELS = List.of(Kernel.values());

    private Setting() {}

    /** Packs parameters, the first in the lowest byte. */
    static long of(Kernel kernel, long parameters) {
        return (long) KERNELS.indexOf(kernel) << KERNEL_SHIFT | parameters;
    }

    /** Packs a parameter of two bytes and two of one. */
    static long of(Kernel kernel, long word, long third, long fourth) {
        return of(kernel, word | third << 16 | fourth << 24);
    }

    static Kernel kernel(long setting) {
        return KERNELS.get((int) (setting >> KERNEL_SHIFT) & 255);
    }

    static boolean starts(long setting) {
        return (setting & START) != 0;
    }

    static int byteAt(long setting, int index) {
        return (int) (setting >> (8 * index)) & 0xFF;
    }

    static int wordAt(long setting, int index) {
        return (int) (setting >> (8 * index)) & 0xFFFF;
    }
}
