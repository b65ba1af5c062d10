package dev.afp.presolve;

/** A copy of a row or a column, as it was when a reduction was made. */
record Line(int[] index, double[] value) {
    static final Line EMPTY = new Line(new int[0], new double[0]);

    double dot(double[] dense) {
        double sum = 0;
        for (int k = 0; k < index.length; k++) {
            sum += value[k] * dense[index[k]];
        }
        return sum;
    }

    void addTo(double[] dense, double factor) {
        for (int k = 0; k < index.length; k++) {
            dense[index[k]] += factor * value[k];
        }
    }
}
