namespace Octavo.Equations;

/// <summary>LaTeX's commands for signs and functions. Of two for one sign, the first is written.</summary>
internal static class LatexNames
{
    // Each command is followed by its sign.
    private const string Ordinaries =
        "alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι kappa κ "
        + "varkappa ϰ lambda λ mu μ nu ν xi ξ omicron ο pi π varpi ϖ rho ρ varrho ϱ sigma σ varsigma ς tau τ "
        + "upsilon υ phi ϕ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ "
        + "Upsilon Υ Phi Φ Psi Ψ Omega Ω infty ∞ partial ∂ nabla ∇ forall ∀ exists ∃ nexists ∄ neg ¬ lnot ¬ "
        + "emptyset ∅ varnothing ∅ aleph ℵ hbar ℏ ell ℓ wp ℘ Re ℜ Im ℑ imath ı jmath ȷ prime ′ angle ∠ triangle △ "
        + "square □ Box □ blacksquare ■ top ⊤ bot ⊥ degree ° ldots … dots … cdots ⋯ vdots ⋮ ddots ⋱ dagger † "
        + "ddagger ‡ checkmark ✓ pounds £ S § vert | lvert | rvert | Vert ‖ lVert ‖ rVert ‖ | ‖ backslash \\ % % "
        + "$ $ # # & & _ _";

    private const string Binaries =
        "pm ± mp ∓ times × div ÷ cdot ⋅ ast ∗ star ⋆ circ ∘ bullet ∙ cap ∩ cup ∪ sqcap ⊓ sqcup ⊔ uplus ⊎ "
        + "wedge ∧ land ∧ vee ∨ lor ∨ setminus ∖ oplus ⊕ ominus ⊖ otimes ⊗ oslash ⊘ odot ⊙ diamond ⋄ ltimes ⋉ "
        + "rtimes ⋊";

    private const string Relations =
        "leq ≤ le ≤ geq ≥ ge ≥ leqslant ⩽ geqslant ⩾ neq ≠ ne ≠ lt < gt > ll ≪ gg ≫ approx ≈ sim ∼ simeq ≃ "
        + "cong ≅ equiv ≡ propto ∝ asymp ≍ doteq ≐ triangleq ≜ coloneqq ≔ lesssim ≲ gtrsim ≳ prec ≺ succ ≻ "
        + "preceq ⪯ succeq ⪰ in ∈ notin ∉ ni ∋ subset ⊂ supset ⊃ subseteq ⊆ supseteq ⊇ subsetneq ⊊ sqsubseteq ⊑ "
        + "perp ⟂ parallel ∥ mid ∣ nmid ∤ vdash ⊢ dashv ⊣ models ⊨ therefore ∴ because ∵ to → rightarrow → "
        + "leftarrow ← gets ← leftrightarrow ↔ Rightarrow ⇒ Leftarrow ⇐ Leftrightarrow ⇔ longrightarrow ⟶ "
        + "longleftarrow ⟵ longleftrightarrow ⟷ implies ⟹ Longrightarrow ⟹ impliedby ⟸ Longleftarrow ⟸ iff ⟺ "
        + "Longleftrightarrow ⟺ mapsto ↦ longmapsto ⟼ hookrightarrow ↪ uparrow ↑ downarrow ↓ updownarrow ↕ "
        + "Uparrow ⇑ Downarrow ⇓ nearrow ↗ searrow ↘ rightleftharpoons ⇌";

    private const string Brackets =
        "{ { } } lbrace { rbrace } lbrack [ rbrack ] langle ⟨ rangle ⟩ lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉ "
        + "llbracket ⟦ rrbracket ⟧ colon :";

    private const string Spaces =
        ", \u2009 : \u205F > \u205F ; \u2004 ! \u2060 enspace \u2002 quad \u2003 thinspace \u2009";

    private const string LargeSigns =
        "sum ∑ prod ∏ coprod ∐ int ∫ iint ∬ iiint ∭ oint ∮ oiint ∯ oiiint ∰ bigcup ⋃ bigcap ⋂ bigvee ⋁ "
        + "bigwedge ⋀ bigoplus ⨁ bigotimes ⨂ bigodot ⨀ biguplus ⨄ bigsqcup ⨆";

    private const string AccentSigns =
        "hat \u0302 widehat \u0302 tilde \u0303 widetilde \u0303 bar \u0305 vec \u20D7 overrightarrow \u20D7 "
        + "dot \u0307 ddot \u0308 dddot \u20DB check \u030C breve \u0306 acute \u0301 grave \u0300 "
        + "mathring \u030A overleftarrow \u20D6 overleftrightarrow \u20E1 overrightharpoon \u20D1 "
        + "overleftharpoon \u20D0";

    private static readonly Dictionary<string, SignKind> Kinds = KindsOfSigns();

    public static SignNames Symbols { get; } = new($"{Ordinaries} {Binaries} {Relations} {Brackets} {Spaces}");

    public static SignNames Operators { get; } = new(LargeSigns);

    public static SignNames Accents { get; } = new(AccentSigns);

    public static SignNames SpansAbove { get; } = new("overbrace ⏞ overparen ⏜ overbracket ⎴");

    public static SignNames SpansBelow { get; } =
        new("underbrace ⏟ underparen ⏝ underbracket ⎵ underrightarrow → underleftarrow ←");

    /// <summary>Arrows that are as long as the text above them.</summary>
    public static SignNames Arrows { get; } =
        new("xrightarrow → xleftarrow ← xleftrightarrow ↔ xRightarrow ⇒ xLeftarrow ⇐ xLeftrightarrow ⇔");

    /// <summary>Functions whose subscript stands below them.</summary>
    public static HashSet<string> Limits { get; } = [.. "lim liminf limsup max min sup inf det gcd Pr".Split(' ')];

    public static HashSet<string> Functions { get; } =
    [
        .. "sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh coth exp log ln lg arg deg dim hom ker"
            .Split(' '),
        .. Limits,
    ];

    public static SignKind KindOf(string sign) => Kinds.GetValueOrDefault(sign);

    private static Dictionary<string, SignKind> KindsOfSigns()
    {
        var kinds = new Dictionary<string, SignKind>();
        Add(SignKind.Binary, "+-*·" + new SignNames(Binaries).Signs);
        Add(SignKind.Relation, "=:≝≢≰≱≮≯⊄" + new SignNames(Relations).Signs);
        Add(SignKind.Opening, "([{⟨⌊⌈⟦");
        Add(SignKind.Closing, ")]}⟩⌋⌉⟧!");
        Add(SignKind.Punctuation, ",;");
        Add(SignKind.Space, " \u00A0\u2001\u2005\u2006\u200A" + new SignNames(Spaces).Signs);
        return kinds;

        void Add(SignKind kind, string signs)
        {
            foreach (var sign in signs)
            {
                kinds[$"{sign}"] = kind;
            }
        }
    }
}

/// <summary>Commands with their signs, for looking up either.</summary>
internal sealed class SignNames
{
    private readonly Dictionary<string, string> _signs = [];
    private readonly Dictionary<string, string> _commands = [];

    public SignNames(string pairs)
    {
        var words = pairs.Split(' ');
        for (var index = 0; index < words.Length; index += 2)
        {
            _signs[$"\\{words[index]}"] = words[index + 1];
            _commands.TryAdd(words[index + 1], $"\\{words[index]}");
        }
    }

    public string Signs => string.Concat(_commands.Keys);

    public string? SignOf(string command) => _signs.GetValueOrDefault(command);

    public string? CommandOf(string sign) => _commands.GetValueOrDefault(sign);
}
