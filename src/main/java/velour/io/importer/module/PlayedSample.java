package velour.io.importer.module;

import org.jspecify.annotations.Nullable;

/** A sample with the instrument that it belongs to, which is numbered from 1. Each becomes a song's instrument. */
record PlayedSample(int number, ModuleInstrument instrument, ModuleSample sample) {
    /** A sample belongs to one instrument, so it tells them apart by itself, and quickly. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PlayedSample played && sample.equals(played.sample);
    }

    @Override
    public int hashCode() {
        return sample.hashCode();
    }

    String name() {
        String name = instrument.name().isEmpty() ? sample.name : instrument.name();
        String whole = name.isEmpty() ? "Instrument " + number : name;
        return instrument.samples().size() > 1
                ? whole + " " + (instrument.samples().indexOf(sample) + 1)
                : whole;
    }
}
