"""The stresses of a section with its top bars in tension, which the JRA checks of two places share."""

from bridgedeck.formulas import jra
from bridgedeck.solver.checks import jra as midspan
from bridgedeck.solver.columns import KNM, Array, Terms, terms_of
from bridgedeck.solver.cross_section import HoggingSection
from bridgedeck.solver.section import Section


def stresses(hogging: HoggingSection, moment: Array) -> jra.Stresses:
    return jra.stresses(moment=moment, area=hogging.area, depth=hogging.depth)


def limits(hogging: HoggingSection, section: Section) -> tuple[Array, Array]:
    """Of the bars and the concrete. Once the bars are bare, the section may carry nothing."""
    covered = hogging.covered(section.loss)
    return jra.BAR_LIMIT * covered, midspan.concrete_limit(section.deck) * covered


def terms(hogging: HoggingSection, moment: Array, section: Section) -> Terms:
    found = stresses(hogging, moment)
    bar_limit, concrete_limit = limits(hogging, section)
    return terms_of(
        sigma_sa=bar_limit,
        sigma_ca=concrete_limit,
        M=moment / KNM,
        t=hogging.thickness,
        d_t=hogging.top.depth,
        d=hogging.depth,
        A=hogging.area,
        x=found.neutral_axis,
        I=found.inertia,
        sigma_s=found.bars,
        sigma_c=found.concrete,
    )
