package dev.afp.model;

/** Takes the terms of an expression. */
interface TermSink {
    void term(double coefficient, Variable variable);
}
