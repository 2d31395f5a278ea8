<!-- Attributes that only compilers and debuggers read. The trimmer removes them from the published application. -->
<linker>
  <assembly fullname="System.Private.CoreLib">
    <type fullname="System.Runtime.CompilerServices.NullableAttribute">
      <attribute internal="RemoveAttributeInstances" />
    </type>
    <type fullname="System.Runtime.CompilerServices.NullableContextAttribute">
      <attribute internal="RemoveAttributeInstances" />
    </type>
    <type fullname="System.Runtime.CompilerServices.NullablePublicOnlyAttribute">
      <attribute internal="RemoveAttributeInstances" />
    </type>
    <type fullname="System.Runtime.CompilerServices.CompilerGeneratedAttribute">
      <attribute internal="RemoveAttributeInstances" />
    </type>
    <type fullname="System.Runtime.CompilerServices.AsyncStateMachineAttribute">
      <attribute internal="RemoveAttributeInstances" />
    </type>
    <type fullname="System.Runtime.CompilerServices.AsyncIteratorStateMachineAttribute">
      <attribute internal="RemoveAttributeInstances" />
    </type>
    <type fullname="System.Runtime.CompilerServices.IteratorStateMachineAttribute">
      <attribute internal="RemoveAttributeInstances" />
    </type>
    <type fullname="System.Runtime.CompilerServices.ExtensionAttribute">
      <attribute internal="RemoveAttributeInstances" />
    </type>
    <type fullname="System.Runtime.CompilerServices.ExtensionMarkerAttribute">
      <attribute internal="RemoveAttributeInstances" />
    </type>
    <type fullname="System.Runtime.CompilerServices.IsReadOnlyAttribute">
      <attribute internal="RemoveAttributeInstances" />
    </type>
    <type fullname="System.Runtime.CompilerServices.IsUnmanagedAttribute">
      <attribute internal="RemoveAttributeInstances" />
    </type>
    <type fullname="System.Runtime.CompilerServices.ScopedRefAttribute">
      <attribute internal="RemoveAttributeInstances" />
    </type>
    <type fullname="System.Runtime.CompilerServices.RefSafetyRulesAttribute">
      <attribute internal="RemoveAttributeInstances" />
    </type>
    <type fullname="System.Runtime.CompilerServices.TupleElementNamesAttribute">
      <attribute internal="RemoveAttributeInstances" />
    </type>
    <type fullname="System.Runtime.CompilerServices.RequiresLocationAttribute">
      <attribute internal="RemoveAttributeInstances" />
    </type>
    <type fullname="System.Runtime.CompilerServices.ParamCollectionAttribute">
      <attribute internal="RemoveAttributeInstances" />
    </type>
    <type fullname="System.Runtime.CompilerServices.CallerArgumentExpressionAttribute">
      <attribute internal="RemoveAttributeInstances" />
    </type>
    <type fullname="System.Diagnostics.CodeAnalysis.NotNullAttribute">
      <attribute internal="RemoveAttributeInstances" />
    </type>
    <type fullname="System.Diagnostics.CodeAnalysis.NotNullWhenAttribute">
      <attribute internal="RemoveAttributeInstances" />
    </type>
    <type fullname="System.Diagnostics.CodeAnalysis.NotNullIfNotNullAttribute">
      <attribute internal="RemoveAttributeInstances" />
    </type>
    <type fullname="System.Diagnostics.CodeAnalysis.MaybeNullAttribute">
      <attribute internal="RemoveAttributeInstances" />
    </type>
    <type fullname="System.Diagnostics.CodeAnalysis.MaybeNullWhenAttribute">
      <attribute internal="RemoveAttributeInstances" />
    </type>
    <type fullname="System.Diagnostics.CodeAnalysis.AllowNullAttribute">
      <attribute internal="RemoveAttributeInstances" />
    </type>
    <type fullname="System.Diagnostics.CodeAnalysis.DisallowNullAttribute">
      <attribute internal="RemoveAttributeInstances" />
    </type>
    <type fullname="System.Diagnostics.CodeAnalysis.MemberNotNullAttribute">
      <attribute internal="RemoveAttributeInstances" />
    </type>
    <type fullname="System.Diagnostics.CodeAnalysis.MemberNotNullWhenAttribute">
      <attribute internal="RemoveAttributeInstances" />
    </type>
    <type fullname="System.Diagnostics.CodeAnalysis.DoesNotReturnAttribute">
      <attribute internal="RemoveAttributeInstances" />
    </type>
    <type fullname="System.Diagnostics.CodeAnalysis.StringSyntaxAttribute">
      <attribute internal="RemoveAttributeInstances" />
    </type>
    <type fullname="System.CodeDom.Compiler.GeneratedCodeAttribute">
      <attribute internal="RemoveAttributeInstances" />
    </type>
    <type fullname="System.ComponentModel.EditorBrowsableAttribute">
      <attribute internal="RemoveAttributeInstances" />
    </type>
  </assembly>
</linker>
