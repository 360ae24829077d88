package velour.io.importer.allocation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Gives the most important lines a channel each, and fits the others into the gaps.
 *
 * @hidden
 */
public final class ChannelAllocator {
    /** Up to here drums keep to their own channels, as each voice that a channel uses slows a Spectrum's loop. */
    private static final int FEW_CHANNELS = 8;

    private final List<OutputChannel> channels;
    private final List<GridNote> dropped = new ArrayList<>();

    private ChannelAllocator(List<NoteLine> lines, int count) {
        channels = Stream.generate(OutputChannel::new).limit(count).toList();
        if (count == 0) {
            lines.forEach(line -> dropped.addAll(line.notes()));
            return;
        }
        for (int rank = 0; rank < lines.size(); rank++) {
            NoteLine line = lines.get(rank);
            OutputChannel home = channels.get(Math.min(rank, count - 1));
            for (GridNote note : line.notes()) {
                if (rank < count && home.fitFor(note) != OutputChannel.NoteFit.NONE) {
                    home.add(note, line.leading());
                } else if (rank < count) {
                    placeInGap(note, home);
                } else {
                    home = placeInGap(note, home);
                }
            }
        }
        channels.forEach(this::letRing);
    }

    /** Puts notes, given in the order in which they start, on at most so many channels. */
    public static ChannelAllocator of(List<GridNote> notes, int count) {
        return ofLines(NoteLineRanking.of(notes), count);
    }

    /** Does the same for lines that are already ranked. */
    static ChannelAllocator ofLines(List<NoteLine> lines, int count) {
        return new ChannelAllocator(lines, count);
    }

    /** Adds a note only where it and its neighbours stay whole; returns false if there is no such gap. */
    boolean fillGap(GridNote note) {
        for (int i = channels.size() - 1; i >= 0; i--) {
            if (channels.get(i).fitFor(note) == OutputChannel.NoteFit.WHOLE) {
                channels.get(i).add(note, false);
                return true;
            }
        }
        return false;
    }

    /** Returns the channel that took the note, so that its line can stay there; or else the one tried first. */
    private OutputChannel placeInGap(GridNote note, OutputChannel latest) {
        List<OutputChannel> choices = choices(note, latest);
        for (OutputChannel.NoteFit fit : List.of(OutputChannel.NoteFit.WHOLE, OutputChannel.NoteFit.SHORTENS)) {
            for (OutputChannel channel : choices) {
                if (channel.fitFor(note) == fit) {
                    channel.add(note, false);
                    return channel;
                }
            }
        }
        dropped.add(note);
        return latest;
    }

    /** Moves notes that are cut short, as those under the pedal are, to where their part has room for them. */
    private void letRing(OutputChannel channel) {
        for (GridNote note : List.copyOf(channel.notes())) {
            if (channel.cuts(note)) {
                choices(note, channel).stream()
                        .filter(other -> other.owner() == null || note.part().equals(other.owner()))
                        .filter(other -> other.hasRoomFor(note))
                        .findFirst()
                        .ifPresent(other -> {
                            channel.remove(note);
                            other.add(note, false);
                        });
            }
        }
    }

    /** Returns the channels a note may use: its part's own, empty ones, the latest, then from the least important up. */
    private List<OutputChannel> choices(GridNote note, OutputChannel latest) {
        List<OutputChannel> choices = new ArrayList<>();
        for (OutputChannel channel : channels) {
            SourcePart owner = channel.owner();
            if (owner == null || owner.drums() == note.part().drums() || channels.size() > FEW_CHANNELS) {
                choices.add(0, channel);
            }
        }
        choices.sort(
                Comparator.comparing((OutputChannel channel) -> !note.part().equals(channel.owner()))
                        .thenComparing(channel -> channel.owner() != null)
                        .thenComparing(channel -> !channel.equals(latest)));
        return choices;
    }

    /** Returns the channels in use, by part in the file's order, drums last. */
    public List<OutputChannel> channels() {
        Comparator<SourcePart> order = Comparator.comparing(SourcePart::drums).thenComparingInt(SourcePart::number);
        return channels.stream()
                .filter(channel -> !channel.notes().isEmpty())
                .sorted(Comparator.comparing(channel -> Objects.requireNonNull(channel.owner()), order))
                .toList();
    }

    public List<GridNote> dropped() {
        return dropped;
    }
}
