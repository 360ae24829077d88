package velour.io.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Gives the most important lines a channel each, and fits the others into the gaps. */
final class Seating {
    /** Up to here drums keep to their own channels, as each voice that a channel uses slows a Spectrum's loop. */
    private static final int FEW_CHANNELS = 8;

    private final List<Lane> lanes;
    private final List<Span> dropped = new ArrayList<>();

    Seating(List<Line> lines, int channels) {
        lanes = Stream.generate(Lane::new).limit(channels).toList();
        for (int rank = 0; rank < lines.size(); rank++) {
            Line line = lines.get(rank);
            Lane home = lanes.get(Math.min(rank, channels - 1));
            for (Span span : line.spans()) {
                if (rank < channels && home.fit(span) != Lane.Fit.NONE) {
                    home.add(span, line.leading());
                } else if (rank < channels) {
                    seatGuest(span, home);
                } else {
                    home = seatGuest(span, home);
                }
            }
        }
        lanes.forEach(this::letRing);
    }

    /** Returns the lane that took the note, so that its line can stay there; or else the one tried first. */
    private Lane seatGuest(Span span, Lane latest) {
        List<Lane> choices = choices(span, latest);
        for (Lane.Fit fit : List.of(Lane.Fit.WHOLE, Lane.Fit.SHORTENS)) {
            for (Lane lane : choices) {
                if (lane.fit(span) == fit) {
                    lane.add(span, false);
                    return lane;
                }
            }
        }
        dropped.add(span);
        return latest;
    }

    /** Moves notes that are cut short, as those under the pedal are, to where their part has room for them. */
    private void letRing(Lane lane) {
        for (Span span : List.copyOf(lane.spans())) {
            if (lane.cuts(span)) {
                choices(span, lane).stream()
                        .filter(other -> other.owner() == null || span.part().equals(other.owner()))
                        .filter(other -> other.hasRoomFor(span))
                        .findFirst()
                        .ifPresent(other -> {
                            lane.remove(span);
                            other.add(span, false);
                        });
            }
        }
    }

    /** Returns the lanes a note may use: its part's own, empty ones, the latest, then from the least important up. */
    private List<Lane> choices(Span span, Lane latest) {
        List<Lane> choices = new ArrayList<>();
        for (Lane lane : lanes) {
            Part owner = lane.owner();
            if (owner == null || owner.drums() == span.part().drums() || lanes.size() > FEW_CHANNELS) {
                choices.add(0, lane);
            }
        }
        choices.sort(Comparator.comparing((Lane lane) -> !span.part().equals(lane.owner()))
                .thenComparing(lane -> lane.owner() != null)
                .thenComparing(lane -> !lane.equals(latest)));
        return choices;
    }

    /** Returns the lanes in use, by part in the file's order, drums last. */
    List<Lane> lanes() {
        Comparator<Part> order = Comparator.comparing(Part::drums).thenComparingInt(Part::number);
        return lanes.stream()
                .filter(lane -> !lane.spans().isEmpty())
                .sorted(Comparator.comparing(lane -> Objects.requireNonNull(lane.owner()), order))
                .toList();
    }

    List<Span> dropped() {
        return dropped;
    }
}
