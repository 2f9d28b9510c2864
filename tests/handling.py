"""An astrolabe worked by hand: every step uses only what is drawn in its SVG files."""

import numpy as np
import shapely
from readback import Svg, line, middle, points, xy
from truth import wrapped_deg


def bearing_deg(shape):
    return np.angle(points(shape)[0], deg=True)


def read_scale(ticks, at_deg, period):
    """The value between the two ticks nearest to a direction."""
    away_deg = {value: wrapped_deg(angle - at_deg) for value, angle in ticks.items()}
    before = max((v for v in away_deg if away_deg[v] <= 0), key=away_deg.get)
    after = min((v for v in away_deg if away_deg[v] > 0), key=away_deg.get)
    step = (after - before + period / 2) % period - period / 2
    return (before + step * away_deg[before] / (away_deg[before] - away_deg[after])) % period


class Hands:
    def __init__(self, folder):
        self.parts = {f.stem.split("-")[0]: Svg(f.read_text("utf-8")) for f in folder.glob("*.svg")}
        back, mater, rete = (self.parts[name] for name in ("back", "mater", "rete"))
        self.dates = {
            s.get("data-date"): bearing_deg(s)
            for s in back.shapes("calendar")
            if s.get("data-date")
        }
        self.zodiac = {lon: bearing_deg(s) for lon, s in back.by("zodiac", "lon").items()}
        self.hours = {hour: bearing_deg(s) for hour, s in mater.by("hours", "hour").items()}
        self.ecliptic = {lon: points(s)[0] for lon, s in rete.by("ecliptic", "lon").items()}

    def sun_longitude_deg(self, date, hours):
        """Lay the alidade that far past the date's tick, and read the zodiac."""
        return read_scale(self.zodiac, self.dates[date] + hours / 24 * 360 / 365, 360)

    def on_rete(self, lon_deg):
        known = sorted(self.ecliptic)
        return np.interp(lon_deg, known, [self.ecliptic[lon] for lon in known], period=360)

    def curve(self, alt_deg):
        """The almucantar. Across a numeral, the eye carries it on."""
        plate = self.parts["plate"]
        at = points((plate.by("almucantars", "alt") | plate.by("horizon", "alt"))[alt_deg], 0.3)
        return (shapely.LinearRing if abs(at[0] - at[-1]) < 8 else shapely.LineString)(xy(at))

    def turn(self, spot, alt_deg, *, east):
        """The turn of the rete that brings a spot to that altitude, on E's side or W's."""
        letter = next(
            c for c in self.parts["plate"].labels("compass") if c.get("aria-label") == "E"
        )
        side = np.sign(middle(letter).real) * (1 if east else -1)
        path = shapely.LineString(xy(spot * np.exp(1j * np.linspace(0, 2 * np.pi, 3601))))
        crossings = shapely.get_coordinates(path.intersection(self.curve(alt_deg)))
        x, y = max(crossings, key=lambda point: side * point[0])
        return complex(x, y) / spot

    def time_hours(self, sun):
        return read_scale(self.hours, np.angle(sun, deg=True), 24)

    def rising_longitude_deg(self, turn):
        horizon = line(self.parts["plate"].shapes("horizon")[0])
        eastern = {lon: at * turn for lon, at in self.ecliptic.items() if (at * turn).real < 0}
        return min(eastern, key=lambda lon: horizon.distance(shapely.Point(xy(eastern[lon]))))
