namespace Octavo.Testing;

/// <summary>Every kind of formula that Word can hold, in the LaTeX that Octavo writes for it.</summary>
internal static class SampleEquations
{
    public static string[] All { get; } =
    [
        @"\frac{1}{2}+{n\atop k}-{a}/{b}\cdot\sfrac{3}{4}",
        @"x_{i}^{2}+10^{3}+y_{n}={}_{6}^{14}{C}",
        @"\sqrt{a+b}\leq\sqrt[3]{\alpha\beta}",
        @"\sum_{i=1}^{n}{a_{i}}+\int_{0}^{\infty}{f\,dx}+\prod\nolimits_{k}{b}+\oint\limits_{C}{g}",
        @"\left\langle a\middle|\frac{b}{c}\right\rangle\left[x\right.",
        @"\left(\begin{matrix}1 & 2 \\ 3 & 4\end{matrix}\right)\begin{array}{lr}a & b\end{array}",
        @"\begin{aligned}a & =b \\ c & <d\&e\end{aligned}",
        @"\hat{x}\vec{v}\overline{AB}\underline{c}\underset{n}{\underbrace{a+b}}\overset{p}{\to}",
        @"\sin{x}+\log_{2}{n}+\lim_{x\to 0}{y}+\operatorname{erf}{z}",
        @"x\text{ if \$5 \{or\} }\textbf{so}\textit{on}",
        @"\mathbb{R}\mathcal{L}\mathbf{v}\boldsymbol{\omega}\mathrm{d}\Delta\mathit{\Gamma}\mathfrak{g}",
        @"\boxed{E}\cancel{x}\phantom{y}\textcolor{#ff0000}{zw}",
    ];
}
