using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Reflection;
using Comments.Core;
using Comments.Web;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Comments.Api;

/// <summary>
/// Binds a request's record from the fields that the gate has read. <c>[FromBody]</c> would follow the host's JSON
/// settings and read no multipart form. An unknown field is refused, so that a mistyped <c>share</c> is not dropped.
/// </summary>
[AttributeUsage(AttributeTargets.Parameter)]
internal sealed class FromJsonOrFormAttribute() : ModelBinderAttribute(typeof(Binder))
{
    private sealed class Binder : IModelBinder
    {
        public Task BindModelAsync(ModelBindingContext bindingContext)
        {
            var (type, form) = (bindingContext.ModelType, PostedForm.Of(bindingContext.HttpContext));
            var fields = type.GetConstructors()[0].GetParameters().Select(field => type.GetProperty(field.Name!)!).ToList();
            var names = fields.ConvertAll(field => ApiJson.NameOf(field.Name));
            if (form.Keys.Except(names, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } unknown)
            {
                throw CommentRefusedException.Invalid(unknown == "files"
                    ? "“files” came as a text and not as a file. With curl, write -F files=@NAME."
                    : $"There is no field “{Excerpt.Of(unknown, 40)}” here. The fields are {string.Join(", ", names)}.");
            }

            var values = fields.Zip(names, (field, name) => form[name].Count > 1
                ? throw CommentRefusedException.Invalid($"“{name}” is there twice.")
                : ValueOf(field, name, form[name]));
            var sent = Activator.CreateInstance(type, [.. values])!;
            bindingContext.ValidationState[sent] = new() { SuppressValidation = true };
            bindingContext.Result = ModelBindingResult.Success(sent);
            return Task.CompletedTask;
        }

        private static object? ValueOf(PropertyInfo field, string name, string? sent) => sent switch
        {
            null when field.IsDefined(typeof(RequiredAttribute)) => throw CommentRefusedException.Invalid($"Send “{name}”."),
            null => null,
            _ when field.PropertyType == typeof(bool?) => bool.TryParse(sent, out var flag)
                ? flag
                : throw CommentRefusedException.Invalid($"“{name}” must be true or false."),
            _ when field.PropertyType == typeof(int?) => int.TryParse(sent, CultureInfo.InvariantCulture, out var number)
                ? number
                : throw CommentRefusedException.Invalid($"“{name}” must be a whole number."),
            _ => sent,
        };
    }
}
