package dev.millwright.turned;

/** An end of a part or of a step. */
enum End {
    START,
    END
}
