"""Which fluids are shipped, what people call them, and where a fluid needs a range of its own."""

import re
from dataclasses import dataclass

from CoolProp import CoolProp


@dataclass(frozen=True)
class Entry:
    name: str
    aliases: tuple[str, ...] = ()
    top_temperature: float = 0.0  # K; at least twice the critical temperature and 1000 K in any case
    top_pressure: float = 20e6  # Pa
    top_liquid_pressure: float | None = None
    lowest_temperature: float | None = None  # K; below it CoolProp is out by a factor of two or more
    tension_until: float | None = None  # K; above it the fit of surface tension strays, and in the end turns negative
    from_thermo: bool = False
    gas_only: bool = False

    @property
    def key(self) -> str:
        return key_of(self.name)

    def keys(self) -> list[str]:
        names = [self.name, *self.aliases, *CoolProp.get_aliases(self.name)]
        return list(dict.fromkeys(key_of(name) for name in names))


def key_of(name: str) -> str:
    """The same rule as FluidIndex.key in the product, apart from its trade-name prefixes."""
    return re.sub(r"[^a-z0-9]", "", name.lower())


def _permanent_gas(name: str, *aliases: str, **more) -> Entry:
    return Entry(name, aliases, top_temperature=1500.0, **more)


_WITHOUT_DETAILS = """Ethane EthylBenzene m-Xylene n-Butane n-Decane n-Dodecane n-Heptane n-Hexane n-Nonane
    n-Octane n-Propane o-Xylene p-Xylene R11 R116 R123 R1234ze(E) R124 R125 R134a R14 R141b R152A R218
    R22 R227EA R23 R236EA R236FA R32 RC318 Toluene""".split()

# Their equations of state begin above the triple point; that of helium begins at the lambda point.
ABOVE_TRIPLE_POINT = {"DiethylEther", "Helium", "R114", "R124", "R14", "R21", "R236EA"}

FLUIDS = sorted(
    [
        *(Entry(name) for name in _WITHOUT_DETAILS),
        Entry("Water", ("steam", "water vapour", "water vapor"), top_temperature=1500.0, top_pressure=50e6),
        Entry("HeavyWater", ("deuterium oxide",), top_temperature=1500.0, top_pressure=50e6),
        Entry("Ammonia"),
        Entry("Benzene", ("C6H6",)),
        Entry("Cyclopentane", lowest_temperature=210.0),
        Entry("Ethanol", ("ethyl alcohol", "C2H5OH")),
        Entry("IsoButane", ("i-butane",)),
        Entry("Isopentane", lowest_temperature=165.0),
        Entry("Methanol", ("methyl alcohol", "CH3OH")),
        Entry("n-Pentane", lowest_temperature=190.0),
        Entry("Propylene", ("propene",)),
        Entry("R12", lowest_temperature=135.0),
        Entry("R1234yf", lowest_temperature=170.0),
        Entry("R13", lowest_temperature=145.0),
        Entry("R143a", lowest_temperature=170.0),
        Entry("R245fa", lowest_temperature=210.0),
        Entry("SulfurHexafluoride", ("sulphur hexafluoride",)),
        _permanent_gas("Air", lowest_temperature=135.0, gas_only=True),
        _permanent_gas("Argon"),
        _permanent_gas("CarbonDioxide", top_pressure=30e6),
        _permanent_gas("Helium", top_liquid_pressure=4e6),
        _permanent_gas("Hydrogen"),
        _permanent_gas("Methane"),
        _permanent_gas("Nitrogen"),
        _permanent_gas("Oxygen"),
        _permanent_gas("ParaHydrogen"),
        Entry("Acetone", from_thermo=True),
        Entry("DiethylEther", ("ethyl ether", "R610"), from_thermo=True),
        Entry("R113", from_thermo=True),
        Entry("R114", from_thermo=True),
        Entry("R142b", from_thermo=True),
        Entry("R21", from_thermo=True),
        Entry("SulfurDioxide", ("sulphur dioxide", "R764"), from_thermo=True, tension_until=320.0),
    ],
    key=lambda entry: entry.key,
)
