using System.Text.RegularExpressions;
using FeSolver.Fem;
using FeSolver.IO.Layouts;

namespace FeSolver.Cli.Tests.Layouts;

/// <summary>The composite formulas against values worked by hand, and what a user is told.</summary>
public sealed class LayoutCommandTests : IDisposable
{
    private const string Hull = """
        format: 1
        rules: rina-composite-2007
        vessel: {rule_length: 16 m, depth: 2.25 m, draught: 1 m, displacement: 32 t}
        materials: {glass: {young: 10 GPa, poisson: 0.3, density: 1700 kg/m3}}
        sizing: {plates: [4, 5, 6, 7, 8, 10, 12, 16, 20], step: 10}
        coefficients:
          {a: 0.1, av: 1, fl: 1, f1: 0.5, fa: 0.5, cs: 10, c1: 2, c2: 1, kv: 4, ka: 20, kof: 0.9, ko: 0.7, ksf: 1.25, skin.other: 12,
           k1: {skin: 0.2, longitudinals: 1.5, transverses: 1.2, girders: 1.1}}
        plates:
          - {name: shell, material: glass, breadth: 2000, longitudinals: 4, allowable_stress: 50 MPa, location: bottom, z: 0}
        compartments:
          - {name: one, x: [0, 3000], transverses: 2}

        """;

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Theory]
    [InlineData("bottom, z: 0", "[0, 3000]", 0.24 * 4 * 0.5 + 10 * (1 + 1.6))]
    [InlineData("bottom, z: 900", "[0, 3000]", 22.5)]
    [InlineData("bottom, z: 0, coefficients: {cs: 2}", "[0, 3000]", 15 * 2 * 32 * 9.81 * 0.25 / 32)]
    [InlineData("bottom, z: 0, pressure: 40 kPa", "[0, 3000]", 40)]
    [InlineData("side, z: 1400, coefficients: {a: 0.176}", "[0, 3000]", 66.25 * 0.2 * 2)]
    [InlineData("side, z: 1400, side_angle: 90 deg, waterline_angle: 30 deg", "[9 m, 12 m]", 2 * 4.4 * 4.4)]
    [InlineData("side, z: 1400, side_angle: 60 deg, waterline_angle: 0 deg", "[9 m, 12 m]", 2 * (2.4 + 2) * (2.4 + 2))]
    [InlineData("weather-deck", "[0, 3000]", 6.9)]
    [InlineData("weather-deck", "[12 m, 15 m]", 10.35)]
    [InlineData("house-top", "[12 m, 15 m]", 6.9)]
    [InlineData("interior-deck", "[12 m, 15 m]", 3.45)]
    public void CompositePressuresAreTheFormulas(string place, string x, double kilopascals) => Assert.Equal(
        kilopascals, Tool.Number(Succeed(Hull.Replace("bottom, z: 0", place).Replace("[0, 3000]", x)).Rows("layout_pressures.csv")[0]["skin_kPa"]), 1e-9);

    [Fact]
    public void ACompositeBottomNeedsWhatTheFormulasAndBeamTheorySay()
    {
        Succeed(Hull.Replace("z: 0", "z: 0, pressure: 36 kPa").Replace("transverses: 2", "transverses: 1"));
        Assert.Equal(0.2 * 20 * 0.9 * 0.4 * 6, Required("skin", "formula", "thickness"), 1e-9);
        Assert.Equal(16 * 0.9 * 0.4 * 1.5, Required("skin", "formula", "minimum-thickness"), 1e-9);
        Assert.Equal(1.5 * 0.4 * 1.5 * 1.5 * 0.7 * 36, Required("longitudinals", "formula", "modulus"), 1e-9);
        Assert.Equal(1.2 * 1.5 * 2 * 2 * 0.7 * 36, Required("transverses", "formula", "modulus"), 1e-9);

        // A simple span under four longitudinals of 0.52 m2 each, and five triangles of 0.08 m2.
        double moment = 36 * (0.52 * (0.4 + 0.8) + 0.08 * (0.2 + 0.6) + 0.04 * (1 - 0.2 / 3));
        Assert.Equal(1e3 * moment / 50, Required("transverses", "grillage", "modulus"), 1e-6);
        Assert.Equal(3 * 2 * 0.010 * 1700, Tool.Number(tool.Rows("layout_best.csv")[0]["skin_kg"]), 1e-9);
    }

    [Fact]
    public void WhatNoFormulaCoversIsNeverPassed()
    {
        Assert.Equal(1, Run(Hull.Replace("z: 0", "z: 0, core: 2 kg/m2, copies: 2"), "--strict"));
        Assert.Equal(0.9 * (2.2 + 4), Required("skin", "formula", "thickness"), 1e-9);
        Assert.Equal(2 * 6 * (0.006 * 1700 + 2), Tool.Number(tool.Rows("layout_best.csv")[0]["skin_kg"]), 1e-9);
        Assert.Equal(["core", "inertia", "web-area"],
            tool.Rows("layout_checks.csv").Where(row => row["verdict"] == "not-checked").Select(row => row["check"]));
    }

    [Fact]
    public void TheHullGirderTakesItsShareFromTheGirdersAlone()
    {
        string hull = Hull.Replace("transverses: 2", "transverses: 0").Replace("z: 0", "z: 0, girders: 1");
        Succeed(hull);
        double whole = Required("girders", "grillage", "modulus");
        Succeed(hull.Replace("z: 0", "z: 0, hull_girder_stress: 10 MPa"));
        Assert.Equal(50 / 40.0, Required("girders", "grillage", "modulus") / whole, 1e-9);
    }

    [Fact]
    public void WhereNothingFitsItSaysWhatBlocks()
    {
        Assert.Equal(1, Run(Hull.Replace("z: 0", "z: 0, transverses: {max_height: 70}")));
        Assert.Matches("the transverses need modulus .* max_height is 70 mm", tool.Rows("layouts.csv")[0]["note"]);
        Assert.Contains("Nothing fits in 'one'", tool.Out);
    }

    [Theory]
    [InlineData("fl: 1, f1: 0.5,", "", "10: 'shell' needs fl, f1, which are not built in")]
    [InlineData("allowable_stress: 50 MPa,", "", "has no 'allowable_stress'")]
    [InlineData(", displacement: 32 t", "", "3: vessel has no 'displacement'")]
    [InlineData("ksf:", "ksff:", "no coefficient 'ksff'")]
    [InlineData("breadth: 2000", "breadth: 2.0", "check its unit")]
    [InlineData("[0, 3000]", "[0, 3]", "needs the places of two bulkheads")]
    [InlineData("z: 0", "z: 0, girders: {at: [1200]}", "puts a girder outside the plate")]
    [InlineData("z: 0", "z: 0, transverses: 3", "give their number in the compartment")]
    [InlineData("z: 0", "z: 0, hull_girder_stress: 50 MPa", "nothing of their allowable stress")]
    [InlineData("transverses: 2", "transverses: [1, 2, 4]", "the least and the most")]
    [InlineData("transverses: 2", "transverses: [0, 400]", "outside 0 to 40")]
    [InlineData("transverses: 2", "transverses: [0, 40], plates: {shell: {girders: [0, 40], longitudinals: [0, 40]}}", "narrow the ranges")]
    [InlineData("transverses: 2", "transverses: 2, plates: {shel: {breadth: 900}}", "unknown key 'shel'")]
    public void FaultsAreNamed(string text, string mistake, string message)
    {
        Assert.Equal(2, Run(Hull.Replace(text, mistake)));
        Assert.Contains(message, tool.Error);
    }

    [Fact]
    public void AMetalPlateThatNoRuleCoversIsRefused()
    {
        Assert.Equal(2, Run(LayoutSearchTests.Small.Replace("40 m", "200 m")));
        Assert.Contains("cannot be sized", tool.Error);
    }

    [Theory]
    [InlineData("layout-deck", 1)]
    [InlineData("layout-yacht-16m", 4)]
    public void AnExampleIsReadAndADamagedOneGivesAnErrorOrLayouts(string example, int compartments)
    {
        string path = Repository.PathOf($"meshes/{example}.yaml");
        Assert.Equal(compartments, LayoutReader.Read(path, new()).Compartments.Length);
        var random = new Random(1);
        for (int trial = 0; trial < 60; trial++)
        {
            var values = Regex.Matches(File.ReadAllText(path), @"(?<=^[^#]*: )(\[[^\]]*\]|\{[^{}]*\}|[^,{}\[#\n]+)", RegexOptions.Multiline);
            var value = values[random.Next(values.Count)];
            string text = File.ReadAllText(path).Remove(value.Index, value.Length)
                .Insert(value.Index, random.GetItems([" ", "0 ", "-1 ", "[] ", "{} ", "x ", "{a: 1} ", "[1, 2] "], 1)[0]);
            var failure = Record.Exception(() => LayoutReader.Read(tool.Files.Write("damaged.yaml", text), new()).Input.Hash);
            Assert.True(failure is null or InputException, $"{failure}\n{text}");
        }
    }

    private int Run(string text, params string[] flags) => tool.Run("layout", tool.Files.Write("hull.yaml", text), ["--outputs", "csv", .. flags]);

    private Tool Succeed(string text) => tool.Succeed("layout", tool.Files.Write("hull.yaml", text), "--outputs", "csv");

    private double Required(string item, string by, string check) =>
        Tool.Number(tool.Rows("layout_checks.csv").Single(row => (row["item"], row["by"], row["check"]) == (item, by, check))["required"]);
}
