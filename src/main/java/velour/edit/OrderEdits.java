package velour.edit;

import velour.song.Order;
import velour.song.Song;

/** Changes to the order. The loop point stays with its entry. */
public final class OrderEdits {
    private OrderEdits() {}

    public static Song insert(Song song, int position, int pattern) {
        Order order = song.order();
        int loop = order.loop() >= position ? order.loop() + 1 : order.loop();
        return song.withOrder(new Order(Lists.inserted(order.patterns(), position, pattern), loop));
    }

    /** Plays another pattern at a position. */
    public static Song set(Song song, int position, int pattern) {
        Order order = song.order();
        return song.withOrder(
                new Order(Lists.inserted(Lists.removed(order.patterns(), position), position, pattern), order.loop()));
    }

    public static Song remove(Song song, int position) {
        Order order = song.order();
        if (order.length() == 1) {
            throw new IllegalArgumentException("the order needs at least one position");
        }
        int loop = order.loop() > position ? order.loop() - 1 : order.loop();
        return song.withOrder(new Order(Lists.removed(order.patterns(), position), Math.min(loop, order.length() - 2)));
    }

    public static Song move(Song song, int from, int to) {
        Order order = song.order();
        int loop = order.loop() == Order.NO_LOOP ? Order.NO_LOOP : Lists.afterMove(order.loop(), from, to);
        return song.withOrder(new Order(Lists.moved(order.patterns(), from, to), loop));
    }

    /** Makes a position the loop point, or removes the loop if it is already there. */
    public static Song toggleLoop(Song song, int position) {
        return song.withOrder(song.order().withLoop(song.order().loop() == position ? Order.NO_LOOP : position));
    }
}
