package velour.ui.session;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import velour.edit.ChannelStates;

/** Which channels are muted. A mute stays with its channel when channels are added, moved or removed. */
public final class Mutes {
    private final ChannelStates channels;
    private final Runnable changed;
    private final Set<Integer> mutedIds = new HashSet<>();

    Mutes(ChannelStates channels, Runnable changed) {
        this.channels = channels;
        this.changed = changed;
    }

    public boolean isMuted(int channel) {
        return mutedIds.contains(channels.ids().get(channel));
    }

    public boolean isSolo(int channel) {
        return heardMask() == 1 << channel && channels.ids().size() > 1;
    }

    public void toggleMute(int channel) {
        mute(other -> isMuted(other) != (other == channel));
    }

    public void toggleSolo(int channel) {
        boolean solo = !isSolo(channel);
        mute(other -> solo && other != channel);
    }

    public void unmuteAll() {
        mute(channel -> false);
    }

    /** Returns a bit for each channel that is heard. */
    int heardMask() {
        int mask = 0;
        for (int channel = 0; channel < channels.ids().size(); channel++) {
            mask |= isMuted(channel) ? 0 : 1 << channel;
        }
        return mask;
    }

    private void mute(IntPredicate muted) {
        List<Integer> ids = IntStream.range(0, channels.ids().size())
                .filter(muted)
                .mapToObj(channels.ids()::get)
                .toList();
        mutedIds.clear();
        mutedIds.addAll(ids);
        changed.run();
    }
}
