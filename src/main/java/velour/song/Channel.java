package velour.song;

/**
 * One column of every pattern.
 *
 * @param name any text
 * @param mix how it joins the channels to its left
 * @param effectColumns the fewest effect columns to show, 1 to 4
 */
public record Channel(String name, Mix mix, int effectColumns) {
    public Channel {
        TextFormat.checkRange("effectColumns", effectColumns, 1, Cell.MAX_EFFECTS);
    }

    /** Returns an XORed channel with one effect column. */
    public static Channel named(String name) {
        return new Channel(name, Mix.XOR, 1);
    }

    public Channel withName(String name) {
        return new Channel(name, mix, effectColumns);
    }

    public Channel withMix(Mix mix) {
        return new Channel(name, mix, effectColumns);
    }

    public Channel withEffectColumns(int effectColumns) {
        return new Channel(name, mix, effectColumns);
    }
}
