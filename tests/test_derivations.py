"""Course problems that need deriving, as a new user types them."""

import pytest
from calculator import check_lines
from helpers import ENGINES, FULL, formula_at, tex, worked
from known_problems import DERIVATION_ANSWERS, DERIVATIONS, solution_of
from pdf_text import read

from wst_sym.pipeline import write_pdfs
from wst_sym.review.problem_review import review

each_problem = pytest.mark.parametrize("name", DERIVATIONS)


@each_problem
def test_answers_and_printed_lines(name):
    solution = solution_of(name)
    for symbol, (si, within, *point) in DERIVATION_ANSWERS[name].items():
        found = formula_at(solution, symbol, **point[0]) if point else solution.si(symbol)
        assert found == pytest.approx(float(si), abs=float(within)), symbol
    check_lines(tex(solution))
    assert [str(finding) for finding in review(DERIVATIONS[name]) if finding.severity != "note"] == []


@pytest.mark.skipif(not FULL, reason="CI typesets every derivation")
@pytest.mark.parametrize("engine", ENGINES)
@each_problem
def test_it_fits_its_pages(name, engine, tmp_path):
    sheet, solution = map(read, write_pdfs(solution_of(name), tmp_path, engine, None, print)[:2])
    assert len(solution) > len(sheet)


@pytest.mark.parametrize(
    ("name", "shown"),
    [
        ("film-condensation-symbolic", "[ α_m ≈ 0.943 ("),
        ("formula-without-symbols", "[ Nu = 48/11 ]"),
        ("formula-from-two-balances", "[ T_O = T_e (2/(2 − ε))^(1/4) ]"),
        ("formula-from-earlier-results", "[ Φ_22 = 1 − A_1/A_2 ]"),
        ("formula-with-definitions", "m = √(α U / (λ A)) Θ_B = T_B − T_U"),
        ("heated-sphere", "[ T(r) = T_O + w (R² − r²) / (6 λ) ]"),
        ("heated-sphere", "− C_1/r"),
        ("laminar-pipe", "T_W − 11 u_m G R² / (48 a)"),
        ("fin-balance", "m tanh(m L)"),
        ("ice-layer", "[ s(t) = √(2 λ (T_S − T_W) t / (ρ Δh)) ]"),
        ("function-values", "p_W(T_i) = 611.2 Pa · exp(17.62 (T_i − 0 °C) / (243.12 K + (T_i − 0 °C)))"),
        ("function-values", "= (φ_i p_W(T_i) − p_E(T_K))/Z_i"),
        ("tanks-in-series", "(resonance)"),
        ("triangular-fin", "I_0(2 m √(x L))"),
        ("second-route", "N = kA/W ⇒ kA = N W"),
        ("second-route", "Das stimmt mit dem Ergebnis aus Teil a) überein."),
        ("cancelling-symbol", "R kürzt sich heraus"),
        ("integral-over-law", "Das Integral wird numerisch ausgewertet."),
        ("periodic-wall", "Comparing the coefficients"),
    ],
)
def test_what_the_page_says(name, shown):
    assert shown in worked(solution_of(name))


@pytest.mark.parametrize(
    "name", ["two-balances", "power-law-fit", "tanks-in-series", "coupled-odes", "hx-counterflow-odes"]
)
def test_nothing_is_numerical_that_has_a_closed_form(name):
    text = worked(solution_of(name))
    assert "Newton" not in text and "SciPy" not in text


def test_regions_keep_the_order_of_the_file():
    text = worked(solution_of("region-order"))
    assert text.index("T_F(r) =") < text.index("d/dr(r dT_C / dr) = 0")
