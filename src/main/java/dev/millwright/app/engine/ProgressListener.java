package dev.millwright.app.engine;

/** Is told how far a build has come. It may be called from any thread. */
public interface ProgressListener {
    /** Of one stage's jobs, so many are done. */
    void at(String stage, int done, int total);

    static ProgressListener silent() {
        return (stage, done, total) -> {};
    }
}
