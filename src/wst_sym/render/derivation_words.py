"""What a solution says while it derives, in German and English."""

DERIVATION_PHRASES = {
    "abbreviation": ("Zur Abkürzung sei", "For short, let"),
    "separate": ("Trennung der Veränderlichen und Integration:", "Separating the variables and integrating:"),
    "integrate_numerically": (
        "Mangels einer handlichen geschlossenen Lösung wird numerisch integriert (SciPy).",
        "For want of a handy closed form, the integration is numerical (SciPy).",
    ),
    "shoot": (
        "Die Gleichung wird numerisch integriert (SciPy). Die Startwerte folgen aus den Bedingungen:",
        "The equation is integrated numerically (SciPy). The starting values follow from the conditions:",
    ),
    "general_solution": ("Die allgemeine Lösung lautet:", "The general solution is:"),
    "product_rule": ("Mit der Produktregel zusammengefasst:", "Combined by the product rule:"),
    "integrate_twice": ("Zweimalige Integration:", "Integrating twice:"),
    "constants": ("Die Konstanten folgen aus den Bedingungen:", "The conditions fix the constants:"),
    "bounded": ("Die Lösung muss endlich bleiben, also ist", "The solution must stay finite, so"),
    "therefore": ("Damit lautet die Lösung:", "So the solution is:"),
}
