package io.headway.exchange.benchmark;

/** One tiny file of each format, made up for the tests. Their legs are sides of 3-4-5 triangles where it helps. */
public final class BenchmarkSamples {
    public static final String LI_LIM = """
            25\t200\t1
            0\t0\t0\t0\t0\t1000\t0\t0\t0
            1\t3\t4\t-10\t20\t900\t5\t2\t0
            2\t1\t1\t10\t0\t800\t5\t0\t1
            """;

    public static final String CITY = """
            NAME: town-n2-1
            LOCATION: Zürich
            SIZE: 3
            CAPACITY: 100
            NODES
            0 47.37 8.54 0 0 240 0 0 0
            1 47.38 8.55 18 70 130 15 0 2
            2 47.39 8.56 -18 80 200 15 1 0
            EDGES
            0 21 13
            20 0 7
            11 9 0
            EOF
            """;

    public static final String ROPKE_CORDEAU = """
            1 2 1000 15 1000
              0  0.000  0.000   0   0    0 1000
              1  3.000  4.000   2   9  100  160
              2  3.000  4.000   2   9  100  160
              3  6.000  8.000   2  -9  100  160
              4  6.000  8.000   2  -9  100  110
              5  0.000  0.000   0   0    0 1000
            """;

    public static final String SOLOMON = """
            T101

            VEHICLE
            NUMBER     CAPACITY
              25         200

            CUSTOMER
            CUST NO.  XCOORD.   YCOORD.    DEMAND   READY TIME  DUE DATE   SERVICE   TIME

                0      0         0          0          0       1236          0
                1      2         2         10        912        967         90
            """;

    public static final String CORDEAU = """
            6 1 2 2
            50 200
            50 200
              1   3.000   4.000  2 12 1 2 1 2 399 525
              2 103.000   4.000  7  8 1 2 1 2 121 299
              3   0.000   0.000  0  0 0 0  0 1000
              4 100.000   0.000  0  0 0 0  0 1000
            """;

    private BenchmarkSamples() {}
}
