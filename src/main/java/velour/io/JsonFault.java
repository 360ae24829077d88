package velour.io;

/** A fault at a line of a JSON file, on its way to becoming a {@link FileProblem}. */
final class JsonFault extends RuntimeException {
    private final int line;
    private final String problem;

    JsonFault(int line, String problem) {
        super(problem);
        this.line = line;
        this.problem = problem;
    }

    /** Returns the same fault, with the part of the song that it is in. */
    JsonFault within(String part) {
        return new JsonFault(line, part + (problem.matches("(?s)(row|channel) \\d.*") ? ", " : ": ") + problem);
    }

    FileProblem in(Object file) {
        return new FileProblem(file, "line " + line + ": " + problem);
    }
}
