using System.Net;
using MatrixLang.Language.Messages;

namespace MatrixLang.Rendering.Html;

/// <summary>A page that needs no other file.</summary>
internal static class HtmlPage
{
    public static string Write(string title, string body, Catalog catalog) => $$"""
        <!DOCTYPE html>
        <html lang="{{catalog.Language}}">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{{WebUtility.HtmlEncode(title)}}</title>
        <style>body{font-family:system-ui,sans-serif;margin:2em auto;padding:0 1em}{{HtmlOutput.Css}}</style>
        </head>
        <body>
        {{body}}</body>
        </html>

        """;
}
