package io.headway.exchange.sheet;

import io.headway.api.Json;
import io.headway.fleet.FleetSettings;
import java.nio.charset.StandardCharsets;
import java.time.Instant;

/** Made-up sheets of each kind, and a way to read them. */
public final class SheetSamples {
    public static final FleetSettings AMSTERDAM =
            Json.read("{\"timeZone\": \"Europe/Amsterdam\"}", FleetSettings.class);
    public static final Instant NOW = Instant.parse("2027-03-24T05:00:00Z");

    public static final String DEPOTS = """
            depot id,lat,lon,sleeping,max routes
            Liège,50.63,5.57,yes,3
            007,52.09,5.12,no,
            """;

    public static final String VEHICLES = """
            vehicle id,depot,capacity pallets,features,shift from,shift until,cost per km
            0042,Liège,26.5,tailLift,2027-03-24 06:00,2027-03-24 22:00,1.15
            Müller,007,18,,,,1.2
            """;

    public static final String REQUESTS = """
            request id,pickup lat,pickup lon,pickup from,pickup until,delivery lat,delivery lon,delivery service minutes,load pallets,requires
            00118,51.92,4.48,2027-03-24 08:00,2027-03-24 12:00,51.59,4.78,20,8.25,tailLift
            Café-9,51.98,5.91,,,52.51,6.09,15,10,
            00118,,,,,51.22,4.41,25,12,
            """;

    private SheetSamples() {}

    static SheetImport read(SheetImport.Options options, byte[]... files) {
        SheetImport sheets = new SheetImport(AMSTERDAM, Contents.NONE, options);
        for (byte[] file : files) {
            sheets.read("", file);
        }
        return sheets;
    }

    public static Contents contents(byte[]... files) {
        SheetImport sheets = read(SheetImport.Options.NONE, files);
        Contents contents = sheets.contents(NOW);
        sheets.remarks().requireNoFault();
        return contents;
    }

    public static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
