namespace Octavo.Maths.Fonts;

/// <summary>Measures in a font's MATH table, by their places. That for a display follows its usual one.</summary>
internal enum MathConstant
{
    AxisHeight = 1,
    AccentBaseHeight = 2,
    SubscriptShiftDown = 4,
    SubscriptTopMax = 5,
    SubscriptBaselineDropMin = 6,
    SuperscriptShiftUp = 7,
    SuperscriptShiftUpCramped = 8,
    SuperscriptBottomMin = 9,
    SuperscriptBaselineDropMax = 10,
    SubSuperscriptGapMin = 11,
    SuperscriptBottomMaxWithSubscript = 12,
    SpaceAfterScript = 13,
    UpperLimitGapMin = 14,
    LowerLimitGapMin = 16,
    StackTopShiftUp = 18,
    StackBottomShiftDown = 20,
    StackGapMin = 22,
    NumeratorShiftUp = 28,
    DenominatorShiftDown = 30,
    NumeratorGapMin = 32,
    FractionRuleThickness = 34,
    DenominatorGapMin = 35,
    OverbarVerticalGap = 39,
    OverbarRuleThickness = 40,
    RadicalVerticalGap = 45,
    RadicalRuleThickness = 47,
    RadicalKernBeforeDegree = 49,
    RadicalKernAfterDegree = 50,
}
