package velour.io.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import velour.io.Progress;
import velour.machine.ProgramFile;

/** One file of an export, measured and checked but not yet written. */
record PreparedFile(double seconds, long bytes, List<String> warnings, Writer writer, Optional<String> header) {
    PreparedFile(double seconds, long bytes, List<String> warnings, Writer writer) {
        this(seconds, bytes, warnings, writer, Optional.empty());
    }

    /** Returns a file of some bytes, and perhaps the C header that goes beside it. */
    static PreparedFile of(double seconds, byte[] bytes, List<String> warnings, Optional<String> header) {
        Writer writer = (out, progress) -> {
            out.write(bytes);
            progress.report(1);
        };
        return new PreparedFile(seconds, bytes.length, List.copyOf(warnings), writer, header);
    }

    static PreparedFile of(ProgramFile program, List<String> warnings) {
        return of(program.seconds(), program.bytes(), warnings, program.header());
    }

    interface Writer {
        void write(OutputStream out, Progress progress) throws IOException;
    }
}
