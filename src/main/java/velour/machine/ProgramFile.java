package velour.machine;

import java.util.Optional;

/**
 * A file that a machine runs, or its source.
 *
 * @param seconds how long it plays
 * @param bytes the whole file
 * @param header the C header that is written beside it, if it has one
 */
@SuppressWarnings("ArrayRecordComponent") // it is written once and never compared
public record ProgramFile(double seconds, byte[] bytes, Optional<String> header) {}
