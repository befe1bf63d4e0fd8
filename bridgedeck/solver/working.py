"""One case solved again with every term kept, for the calculation sheet to print."""

from typing import Any, NamedTuple

import numpy as np

from bridgedeck.case.bars import bars_named
from bridgedeck.formulas import jra, scatter, takeda
from bridgedeck.formulas.section import STEEL_MODULUS, span_moment_factor
from bridgedeck.results.run_case import RunCase
from bridgedeck.solver import connectors
from bridgedeck.solver.checks import jra_terms
from bridgedeck.solver.columns import KN, passes
from bridgedeck.solver.deck import deck_of
from bridgedeck.solver.fatigue import LEVELS
from bridgedeck.solver.histories import heaviest_wet_wheel, histories
from bridgedeck.solver.modes import Fracture, modes_of
from bridgedeck.solver.section import Section, sound_and_today
from bridgedeck.solver.traffic import Traffic

Terms = dict[str, float]  # in mm, MPa, kN and kN·m


class StripTerms(NamedTuple):
    name: str
    terms: Terms


def _terms(**columns: Any) -> Terms:
    return {key: float(np.asarray(column).item()) for key, column in columns.items()}


class Working:
    def __init__(self, case: RunCase) -> None:
        self.case = case
        self.batch = case.alone()
        self.deck = deck_of(self.batch)
        self.sound, self.today = sound_and_today(self.deck)
        [(_, self.history)] = histories(self.batch)
        self.modes = {level: modes_of(self.sound, self.today, design=level == "design") for level in LEVELS}
        self.wet = bool(self.deck.wet[0] > 0)
        self.heaviest = self.history.heaviest
        self.heaviest_wet = heaviest_wet_wheel(self.history)

    def section(self) -> Terms:
        """What every other group of terms builds on."""
        deck, today = self.deck, self.today
        terms = _terms(
            h=deck.thickness,
            L=deck.span,
            a=deck.wheel_width,
            b=deck.wheel_length,
            f=deck.strength,
            f_y=deck.yield_strength,
            f_u=deck.tensile_strength,
            E_s=STEEL_MODULUS,
            s=deck.loss,
            d0=deck.main.depth,
            dd0=deck.distribution.depth,
            d=today.depth,
            dd=today.distribution_depth,
            A_s=deck.main.area,
            A_d=deck.distribution.area,
            A_p=deck.tendons.area,
            d_p=deck.tendons.depth,
            f_py=deck.tendon_strength,
            p1=today.main_ratio,
            p2=deck.distribution.ratio,
            B=today.width,
            c=span_moment_factor(continuous=deck.continuous),
            arm=today.arm,
            P=self.heaviest / KN,
            z=scatter.quantile(survival=self.batch["criteria.survival"]),
            phi=deck.criteria.capacity_factor,
        )
        named = {"s": "main.bottom.bars", "d": "distribution.bottom.bars", "p": "prestress.tendons"}
        for key, path in (named | {"j": "joint.main.bars"}).items():
            if name := self.case.input(f"slab.{path}"):
                terms |= {f"a_{key}": bars_named(name).area, f"s_{key}": bars_named(name).spacing}
        return terms

    def shear_compression(self, name: str) -> Terms:
        """Of the panel or the joint, under the heaviest wheel."""
        deck, today, joint = self.deck, self.today, name == "joint"
        formula = today.joint(design=False) if joint else today.panel(design=False)
        terms = _terms(
            alpha_e=takeda.WET_FACTOR if self.wet else 1,
            alpha_b=formula.alpha_b,
            beta_p1=formula.beta_p1,
            beta_p2=formula.beta_p2,
            beta_d=formula.beta_d,
            K=takeda.sn_slope(wet=self.wet),
        )
        for level in LEVELS:
            curve = self.modes[level][name].today
            limit, log_life = curve.limit(self.wet), curve.log_life(self.heaviest, self.wet)
            found = _terms(V=limit / KN, S=self.heaviest / limit, logN=log_life, N=passes(log_life))
            terms |= {f"{key}_{level}": value for key, value in found.items()}
        if not joint:
            factor, force = today.prestress_factor, self.batch["slab.prestress.force"]
            return terms | _terms(
                F=force, sigma_p=deck.prestress, f_vt=factor.tensile_strength, beta_n=factor.value
            )
        bars = deck.joint.main
        return terms | _terms(
            f=deck.joint.strength,
            B=deck.joint.width,
            A_j=bars.area,
            d0=bars.depth,
            d=bars.depth - deck.loss,
            p1=bars.ratio,
            p2_panel=deck.distribution.ratio,
            p2=2 * deck.distribution.ratio,
            kappa=deck.joint.confinement,
        )

    def bending(self, section: Section) -> Terms:
        bending = section.bending
        return _terms(
            d=section.depth,
            dd=section.distribution_depth,
            d_p=self.deck.tendons.depth - section.loss,
            B=section.width,
            T=bending.tension,
            d_r=bending.depth,
            block=bending.block,
            M_u=bending.moment / 1e6,
            P_y=bending.value / KN,
        )

    def fracture(self) -> Terms:
        mean, design = (self.modes[level]["rebar_fracture"].today for level in LEVELS)
        assert isinstance(mean, Fracture) and isinstance(design, Fracture)
        usual, cautious = mean.fatigue(self.heaviest), design.fatigue(self.heaviest)
        return _terms(
            P_y=mean.yield_force / KN,
            bar=mean.diameter,
            sigma_s=mean.stress(self.heaviest),
            sigma_min=mean.minimum_stress,
            stress_range=usual.stress_range,
            logN_mean=usual.value,
            N_mean=passes(usual.value),
            logN_1=cautious.single_slope,
            logN_design=cautious.value,
            N_design=passes(cautious.value),
        )

    def sand(self) -> Terms:
        sand, intercept = self.today.sand, self.deck.criteria.sand_intercept
        stress = sand.value * self.heaviest_wet
        ratio = np.minimum(stress / self.deck.strength, takeda.SAND_LIMIT)
        log_life = takeda.sand_log_life(ratio=ratio, intercept=intercept)
        return _terms(
            P=self.heaviest_wet / KN,
            E_c=sand.modulus,
            n=sand.modular_ratio,
            x=sand.neutral_axis,
            sigma_c=stress,
            S=ratio,
            S0=intercept,
            logN=log_life,
            N=passes(log_life),
        )

    def traffic(self) -> Terms:
        """With the design life of the governing mode."""
        history = self.history
        assert isinstance(history, Traffic)
        mode = self.modes["design"][self.case.governing_mode]
        before, today = history.rates(mode)
        return _terms(
            i=history.impact,
            Q=history.axles[-1],
            v=self.batch["load.traffic.vehicles_per_day"],
            k=history.axles_per_vehicle,
            n_y=history.yearly,
            t0=history.age,
            t_s=history.required,
            g=history.growth,
            g0=history.past_growth,
            Y0=history.past,
            Y1=history.future,
            r0=before,
            r=today,
            D0=history.damage_so_far(mode),
            D=10 ** history.excess(mode),
            t=history.life(mode),
        )

    def verdict(self) -> Terms:
        case = self.case
        used = np.float64(case.checks["fatigue"].utilisation)
        with np.errstate(divide="ignore"):
            return _terms(
                scale=1 / used,
                u=used,
                u1=case.solution.scatter_utilisation[case.index],
                P_f=case.figure("failure_probability"),
            )

    def punching(self) -> Terms:
        today, criteria = self.today, self.deck.criteria
        punching = today.punching()
        return _terms(
            dm0=today.sound_mean_depth,
            dm=today.mean_depth,
            p=today.mean_ratio,
            u0=today.perimeter,
            beta_d=punching.beta_d,
            beta_p=punching.beta_p,
            beta_r=punching.beta_r,
            f_p=punching.shear_strength,
            gamma_c=criteria.gamma_c,
            gamma_b=criteria.gamma_b,
            V_p=punching.value / KN,
            u=self.case.checks["punching"].utilisation,
        )

    def jra(self) -> list[Terms]:
        """The thickness and the moments, then the stresses of each direction."""
        deck, found = self.deck, jra_terms(self.today)
        moments = found.moments
        common = _terms(
            h0=found.thickness.basic,
            k1=found.thickness.traffic_factor,
            h_min=found.thickness.value,
            pavement=deck.criteria.pavement,
            w=moments.dead_load * 1000,
            M_l=moments.main_wheel / 1e6,
            M_g=moments.main_dead / 1e6,
            M_main=moments.main / 1e6,
            M_dist=moments.distribution / 1e6,
            sigma_ca=jra.concrete_limit(strength=deck.strength),
        )
        directions = zip(
            (moments.main, moments.distribution),
            self.today.directions,
            (found.main, found.distribution),
            strict=True,
        )
        return [common] + [
            _terms(
                M=moment / 1e6,
                A=bars.area,
                d=bars.depth,
                A_t=bars.top_area,
                d_t=bars.top_depth,
                x=stresses.neutral_axis,
                I=stresses.inertia,
                sigma_s=stresses.bars,
                sigma_c=stresses.concrete,
            )
            for moment, bars, stresses in directions
        ]

    def strips(self) -> list[StripTerms]:
        return [
            StripTerms(
                strip.name,
                _terms(
                    hole=strip.hole_diameter,
                    plate=strip.plate_thickness,
                    holes=strip.holes,
                    bar=strip.bar_diameter,
                    f=strip.strength,
                    f_u=strip.bar_strength,
                    X=strip.per_hole.parameter / KN,
                    Q_mean=strip.per_hole.mean / KN,
                    Q_design=strip.per_hole.design / KN,
                    R=strip.check.limit,
                    shear=strip.check.demand,
                    u=strip.check.utilisation,
                ),
            )
            for strip in connectors.strips(self.batch, self.deck)
        ]
