using System.Reflection;
using System.Reflection.Emit;

namespace Grc.Web.Tests.Shape;

/// <summary>Reads what a type mentions in its declarations and in its methods' instructions.</summary>
internal static class CompiledCode
{
    public const BindingFlags Declared = BindingFlags.DeclaredOnly
        | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    private static readonly Dictionary<short, OperandType> Operands = typeof(OpCodes).GetFields()
        .Select(field => (OpCode)field.GetValue(null)!).ToDictionary(code => code.Value, code => code.OperandType);

    public static IEnumerable<MethodBase> MethodsOf(Type type) => type.GetMembers(Declared).OfType<MethodBase>();

    public static IEnumerable<string> StringsIn(Type type) => MethodsOf(type).SelectMany(OperandsOf).OfType<string>();

    public static IEnumerable<Type> TypesIn(Type type)
    {
        MemberInfo[] own = [type, .. type.GetMembers(Declared)];
        var bodies = MethodsOf(type).Select(method => method.GetMethodBody()).OfType<MethodBody>().ToList();
        MemberInfo?[] mentioned =
        [
            .. own,
            type.BaseType,
            .. type.GetInterfaces(),
            .. own.SelectMany(member => member.CustomAttributes).SelectMany(attribute =>
                attribute.ConstructorArguments.Select(given => given.Value as Type).Append(attribute.AttributeType)),
            .. bodies.SelectMany(body => body.LocalVariables).Select(local => local.LocalType),
            .. bodies.SelectMany(body => body.ExceptionHandlingClauses)
                .Where(clause => clause.Flags == ExceptionHandlingClauseOptions.Clause).Select(clause => clause.CatchType),
            .. MethodsOf(type).SelectMany(OperandsOf).OfType<MemberInfo>(),
        ];
        var found = new HashSet<Type>();
        var waiting = new Stack<Type?>(mentioned.Distinct().SelectMany(SignatureOf));
        while (waiting.TryPop(out var next))
        {
            if (next is not null && found.Add(next))
            {
                Array.ForEach(PartsOf(next), waiting.Push);
            }
        }

        return found;
    }

    private static Type?[] SignatureOf(MemberInfo? member) => member switch
    {
        Type type => [type],
        FieldInfo field => [field.DeclaringType, field.FieldType],
        MethodBase method =>
        [
            method.DeclaringType,
            (method as MethodInfo)?.ReturnType,
            .. method.GetParameters().Select(parameter => parameter.ParameterType),
            .. method.IsGenericMethod ? method.GetGenericArguments() : [],
        ],
        _ => [],
    };

    private static Type[] PartsOf(Type type) =>
        type.HasElementType ? [type.GetElementType()!]
        : type.IsGenericParameter ? type.GetGenericParameterConstraints()
        : type.IsGenericType ? [type.GetGenericTypeDefinition(), .. type.GetGenericArguments()]
        : [];

    private static IEnumerable<object?> OperandsOf(MethodBase method)
    {
        var code = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        var ofType = method.DeclaringType!.GetGenericArguments();
        var ofMethod = method.IsGenericMethod ? method.GetGenericArguments() : null;
        for (var at = 0; at < code.Length;)
        {
            var operand = Operands[code[at++] == OpCodes.Prefix1.Value ? (short)(0xFE00 | code[at++]) : code[at - 1]];
            if (operand is OperandType.InlineString)
            {
                yield return method.Module.ResolveString(BitConverter.ToInt32(code, at));
            }
            else if (operand
                is OperandType.InlineField or OperandType.InlineMethod or OperandType.InlineTok or OperandType.InlineType)
            {
                yield return method.Module.ResolveMember(BitConverter.ToInt32(code, at), ofType, ofMethod);
            }

            at += operand switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + (4 * BitConverter.ToInt32(code, at)),
                _ => 4,
            };
        }
    }
}
