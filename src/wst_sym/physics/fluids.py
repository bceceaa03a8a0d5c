"""Fluid properties from CoolProp. A state in the wrong phase or beyond the data is refused."""

import os
from collections.abc import Callable
from functools import cache, lru_cache
from typing import Any

from wst_sym.errors import Refusal, did_you_mean
from wst_sym.expr.tree import Source
from wst_sym.physics.native_output import silenced
from wst_sym.physics.properties import PROPERTIES
from wst_sym.units.dimension import TEMPERATURE
from wst_sym.units.parse_unit import parse_unit
from wst_sym.units.unit import ZERO_CELSIUS

# Our name: CoolProp's name, the German name, and the phase that is meant unless the step says otherwise.
FLUIDS = {
    "air": ("Air", "Luft", "gas"),
    "water": ("Water", "Wasser", "liquid"),
    "steam": ("Water", "Wasserdampf", "gas"),
    "helium": ("Helium", "Helium", "gas"),
    "hydrogen": ("Hydrogen", "Wasserstoff", "gas"),
    "nitrogen": ("Nitrogen", "Stickstoff", "gas"),
    "oxygen": ("Oxygen", "Sauerstoff", "gas"),
    "argon": ("Argon", "Argon", "gas"),
    "carbon_dioxide": ("CarbonDioxide", "Kohlendioxid", "gas"),
    "methane": ("Methane", "Methan", "gas"),
    "propane": ("Propane", "Propan", "gas"),
    "ammonia": ("Ammonia", "Ammoniak", "gas"),
    "ethanol": ("Ethanol", "Ethanol", "liquid"),
    "methanol": ("Methanol", "Methanol", "liquid"),
    "toluene": ("Toluene", "Toluol", "liquid"),
    "R134a": ("R134a", "R134a", "liquid"),
}
_OF_A_STATE: dict[str, Callable[[Any], float]] = {
    "density": lambda state: state.rhomass(),
    "specific_heat": lambda state: state.cpmass(),
    "conductivity": lambda state: state.conductivity(),
    "dynamic_viscosity": lambda state: state.viscosity(),
    "kinematic_viscosity": lambda state: state.viscosity() / state.rhomass(),
    "thermal_diffusivity": lambda state: state.conductivity() / (state.rhomass() * state.cpmass()),
    "prandtl": lambda state: state.Prandtl(),
    "expansion_coefficient": lambda state: state.isobaric_expansion_coefficient(),
    "enthalpy": lambda state: state.hmass(),
    "molar_mass": lambda state: state.molar_mass(),
}
_OF_SATURATION: dict[str, Callable[[Any], float]] = {
    "saturation_temperature": lambda state: state.T(),
    "saturation_pressure": lambda state: state.p(),
    "surface_tension": lambda state: state.surface_tension(),
    "enthalpy_of_vaporization": lambda state: _enthalpy_of_vaporization(state),
}
SATURATION_PROPERTIES = frozenset(_OF_SATURATION)
FLUID_PROPERTIES = (*_OF_A_STATE, *_OF_SATURATION)
_FAST_START = "COOLPROP_DISABLE_SUPERANCILLARIES_ENTIRELY"


@cache
def _coolprop() -> Any:
    """The switch cuts the import from 2.7 s to 0.3 s. Its notice goes to standard output, where JSON may go."""
    was_set = _FAST_START in os.environ
    os.environ.setdefault(_FAST_START, "1")
    try:
        with silenced():
            import CoolProp
    finally:
        if not was_set:
            del os.environ[_FAST_START]
    return CoolProp


def _enthalpy_of_vaporization(state: Any) -> float:
    key = _coolprop().iHmass
    return float(state.saturated_vapor_keyed_output(key) - state.saturated_liquid_keyed_output(key))


def fluid_name(typed: str) -> str:
    spellings = {spelling.lower(): name for name, (_, german, _) in FLUIDS.items() for spelling in (name, german)}
    name = (spellings | {"co2": "carbon_dioxide"}).get(typed.lower().replace(" ", "_"))
    if not name:
        raise Refusal(f"'{typed}' is no known fluid.", did_you_mean(typed, FLUIDS) + "See `wst list materials`.")
    return name


class FluidProperty(Source):
    """One property as a function of `inputs`: T and p, or one of them at saturation."""

    def __init__(self, fluid: str, wanted: str, inputs: str, phase: str) -> None:
        self.fluid, self.wanted, self.inputs, self.phase = fluid, wanted, inputs, phase
        self.label = PROPERTIES[wanted].symbol
        self.dimension = parse_unit(PROPERTIES[wanted].unit).dimension
        self.argument_dimensions = tuple(TEMPERATURE if key == "T" else parse_unit("Pa").dimension for key in inputs)
        self.is_level = self.dimension == TEMPERATURE

    def compute(self, *arguments: float) -> float:
        try:
            state = _state(self.fluid, self.inputs, self.phase, arguments)
            return float((_OF_A_STATE.get(self.wanted) or _OF_SATURATION[self.wanted])(state))
        except (ValueError, RuntimeError) as failure:
            raise _beyond_data(self.fluid, self.inputs, arguments, f" ({failure})") from None


@cache
def _equation_of_state(fluid: str) -> Any:
    return _coolprop().AbstractState("HEOS", FLUIDS[fluid][0])


def _described(inputs: str, values: tuple[float, ...]) -> str:
    pairs = zip(inputs, values, strict=True)
    return " and ".join(f"{x - ZERO_CELSIUS:.5g} °C" if key == "T" else f"{x / 1e5:.5g} bar" for key, x in pairs)


def _beyond_data(fluid: str, inputs: str, values: tuple[float, ...], detail: str = "") -> Refusal:
    what = fluid if len(inputs) == 2 else f"saturated {fluid}"
    return Refusal(f"There are no data for {what} at {_described(inputs, values)}{detail}.", "Check the state.")


# The fluid's one state object is overwritten by each call, so only the last one may be remembered.
@lru_cache(maxsize=1)
def _updated(fluid: str, pair: int, first: float, second: float) -> Any:
    state = _equation_of_state(fluid)
    state.update(pair, first, second)
    return state


def _state(fluid: str, inputs: str, phase: str, values: tuple[float, ...]) -> Any:
    coolprop, limits = _coolprop(), _equation_of_state(fluid)
    saturated = len(inputs) == 1
    ranges = {
        "T": (limits.Tmin() - 0.011, limits.T_critical() if saturated else limits.Tmax()),
        "p": (limits.trivial_keyed_output(coolprop.iP_triple), limits.p_critical())
        if saturated
        else (1, limits.pmax()),
    }
    if not all(ranges[key][0] <= value <= ranges[key][1] for key, value in zip(inputs, values, strict=True)):
        raise _beyond_data(fluid, inputs, values)
    try:
        if inputs == "T":
            return _updated(fluid, coolprop.QT_INPUTS, float(phase == "gas"), values[0])
        if inputs == "p":
            return _updated(fluid, coolprop.PQ_INPUTS, values[0], float(phase == "gas"))
        state = _updated(fluid, coolprop.PT_INPUTS, values[1], values[0])
    except (ValueError, RuntimeError):
        _updated.cache_clear()
        raise
    is_liquid = state.phase() in (coolprop.iphase_liquid, coolprop.iphase_supercritical_liquid)
    if is_liquid != (phase == "liquid"):
        other = "liquid" if is_liquid else "gas"
        raise Refusal(
            f"At {_described(inputs, values)}, {fluid} is {other}, not {phase}.",
            f"Check the temperature and the pressure. If {other} is meant, write `phase: {other}`.",
        )
    return state
