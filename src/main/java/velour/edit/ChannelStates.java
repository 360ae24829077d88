package velour.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * An id for each channel that stays with it when channels are added, moved or removed, through undo too. What the editor
 * keeps about a channel outside the song, such as whether it is collapsed or muted, goes by that id.
 */
public final class ChannelStates {
    private final Set<Integer> collapsed = new HashSet<>();
    private List<Integer> ids = List.of();
    private int nextId;

    ChannelStates() {}

    /** Returns the ids from left to right. None is ever used again for another channel, of this song or a later one. */
    public List<Integer> ids() {
        return ids;
    }

    /** Tells whether a channel shows only its notes. */
    public boolean isCollapsed(int channel) {
        return collapsed.contains(ids.get(channel));
    }

    void setCollapsed(int channel, boolean on) {
        if (on) {
            collapsed.add(ids.get(channel));
        } else {
            collapsed.remove(ids.get(channel));
        }
    }

    void setIds(List<Integer> known) {
        ids = known;
    }

    /** Makes every channel a new one. */
    void renew(int channels) {
        ids = IntStream.range(0, channels).mapToObj(channel -> nextId++).toList();
    }

    /** Follows an edit that took a channel from one place and put it at another; -1 stands for outside the song. */
    void move(int from, int to) {
        int id = from < 0 ? nextId++ : ids.get(from);
        List<Integer> rest = from < 0 ? ids : ListEdits.removed(ids, from);
        ids = to < 0 ? rest : ListEdits.inserted(rest, to, id);
    }

    /** Keeps a caret out of the columns that a collapsed channel hides. */
    Caret confine(Caret caret) {
        return isCollapsed(caret.channel()) ? caret.atColumn(caret.channel(), 0) : caret;
    }

    /** A block that ends in a collapsed channel takes all that it hides. */
    Block widen(Block block) {
        int end = block.wholeCells().right();
        return isCollapsed(block.lastChannel()) ? new Block(block.top(), block.bottom(), block.left(), end) : block;
    }
}
