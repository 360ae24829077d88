package velour.zx;

import java.util.List;
import velour.song.Mix;
import velour.song.Words;

/**
 * A channel that the engine plays.
 *
 * @param channel its place in the song, from 0
 * @param mix how it joins the parts before it
 * @param kernels those it needs, silence included, fastest first
 */
record Part(int channel, Mix mix, List<Kernel> kernels) {
    /** Tells whether it is only ever a pulse wave that is mixed in, which needs no kernels. */
    boolean isPlain() {
        return mix != Mix.REPLACE && kernels.equals(List.of(Kernel.SILENT, Kernel.PULSE));
    }

    boolean isRandom() {
        return kernels.stream().anyMatch(Kernel::isRandom);
    }

    /** Returns the scope of its labels. */
    String scope() {
        return "ch" + (channel + 1);
    }

    /** Returns the scope of the labels of one of its kernels. */
    String scope(Kernel kernel) {
        return scope() + "_" + Words.of(kernel);
    }
}
