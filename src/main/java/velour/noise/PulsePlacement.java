package velour.noise;

/**
 * The rules for where velvet pulses fall. Td is the mean gap in samples, and r a fresh number in [0, 1).
 *
 * @hidden
 */
public enum PulsePlacement {
    /** One pulse a window, at {@code m Td + spread r (Td - 1)}: OVN and EVN. */
    INSET_WINDOWS,
    /** One pulse a window, at {@code (m + spread r) Td}: COVN. Using the whole window keeps it free of tones. */
    WHOLE_WINDOWS,
    /** Random gaps of {@code 1 + (1 - spread + 2 spread r)(Td - 1)}: ARN and CARN, whose spread is called delta. */
    RANDOM_GAPS,
    /** Each sample holds a pulse with a chance of {@code 1 / Td}: TRN and CTRN. */
    EVERY_SAMPLE
}
