package velour.audio;

import velour.song.Effect;
import velour.song.EffectType;
import velour.song.Order;
import velour.song.Song;

/** A run of order positions that is played round and round, with both ends inside it. */
public record PositionLoop(int first, int last) {
    /** Returns a song that never leaves these positions: an end, or a jump out of them, goes back to the first. */
    Song applyTo(Song song) {
        int end = Math.min(last + 1, song.order().length());
        int start = Math.min(first, end - 1);
        Effect back = new Effect(EffectType.JUMP, start);
        return song.withOrder(new Order(song.order().patterns().subList(0, end), start))
                .mapCells(cell -> cell.mapEffects(effect ->
                        effect.type() == EffectType.END || (effect.type() == EffectType.JUMP && effect.value() < start)
                                ? back
                                : effect));
    }
}
