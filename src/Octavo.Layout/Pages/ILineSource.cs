namespace Octavo.Layout.Pages;

/// <summary>The text that lines were made from. Pages lie beneath the stages that know what it is.</summary>
internal interface ILineSource;
