"""Makers' selection rules, and the list of applications that users search."""

import re

from django.core.exceptions import ValidationError
from django.core.validators import RegexValidator
from django.db import models

from ..engineering.catalogue.maker_rules import BandVariable, FactorRole, Load, MachineTrait, PrimeMover
from ..text import lines_of
from .fields import choices_of, finite, member_errors, non_negative, order_errors, positive
from .shipped import Shipped, ShippedChild

# A factor under one of the working's own symbols would overwrite that figure.
_RESERVED_SYMBOL = re.compile(r"[A-Za-z]+|[TnJ]_.*|[Sk]_p")


class Application(Shipped):
    natural_field = "name"

    name = models.CharField(max_length=120, unique=True)
    names = models.TextField(
        "everyday names", blank=True, help_text="One a line, each ending in its noun: boiler feed pump."
    )
    load = models.CharField(max_length=20, choices=choices_of(Load), blank=True)
    traits = models.JSONField(default=list, blank=True)
    pistons = models.JSONField(default=list, blank=True, help_text="The cylinder counts that it can have, as [1, 2].")
    renold_load = models.CharField("Renold's load class", max_length=20, choices=choices_of(Load), blank=True)
    fixed_factor = models.FloatField(
        null=True, blank=True, validators=[positive], help_text="Renold's factor for any duration."
    )
    always_24h = models.BooleanField("always rated for 24 h a day", default=False)
    refer_to_maker = models.BooleanField(default=False)
    source = models.TextField()
    position = models.PositiveIntegerField(default=0, help_text="Applications are listed in this order.")

    class Meta:
        ordering = ["position", "name"]

    def __str__(self) -> str:
        return self.name

    def clean(self) -> None:
        errors = member_errors(self, "traits", MachineTrait)
        renolds = [bool(self.renold_load), self.fixed_factor is not None, self.refer_to_maker].count(True)
        if renolds > 1:
            errors["renold_load"] = "Give only one of Renold's load class, a fixed factor and a referral."
        elif not (self.load or renolds) or (self.renold_load and not self.load):
            errors["load"] = "Give a load, a fixed factor or a referral to the maker."
        counts = self.pistons or []
        if not isinstance(counts, list) or not all(type(count) is int and 1 <= count <= 24 for count in counts):
            errors["pistons"] = "List whole numbers from 1 to 24, as [1, 2]."
        if errors:
            raise ValidationError(errors)
        self.pistons = counts


class MakerRule(Shipped):
    slug = models.SlugField(max_length=80, unique=True)
    name = models.CharField(max_length=120)
    method = models.TextField(blank=True, help_text="The method in a sentence or two, for the catalogue.")
    against_peak = models.BooleanField(
        default=False, help_text="The service factor is held against the maximum torque, not the rated one."
    )

    class Meta:
        ordering = ["name"]
        verbose_name = "maker's rule"
        verbose_name_plural = "makers' rules"

    def __str__(self) -> str:
        return self.name


class FactorTable(ShippedChild):
    rule = models.ForeignKey(MakerRule, models.CASCADE, related_name="tables")
    symbol = models.CharField(
        max_length=20,
        validators=[RegexValidator(r"\A[A-Za-z]+(_[A-Za-z0-9]+)?\Z", "Write letters and a subscript, as in f_D.")],
        help_text="As in a formula: f_D, S_t, SF_1.",
    )
    label = models.CharField(max_length=120)
    source = models.TextField()
    role = models.CharField(max_length=20, choices=choices_of(FactorRole))
    variable = models.CharField(
        max_length=20, choices=choices_of(BandVariable), blank=True, help_text="What the rows' bands are bands of."
    )
    beyond = models.TextField(blank=True, help_text="A sentence on why a drive can fall outside the rows.")
    follows_application = models.BooleanField(
        default=False, help_text="Obeys an application's fixed factor, 24 h rule and referral."
    )

    class Meta(ShippedChild.Meta):
        unique_together = [("rule", "symbol")]

    def __str__(self) -> str:
        return f"{self.label} {self.symbol}"

    def clean(self) -> None:
        if _RESERVED_SYMBOL.fullmatch(self.symbol):
            raise ValidationError({"symbol": "The working uses that symbol. Write a letter and a subscript, as f_D."})

    def whole(self) -> models.QuerySet[MakerRule]:
        return MakerRule.objects.filter(pk=self.rule_id)


class FactorRow(ShippedChild):
    table = models.ForeignKey(FactorTable, models.CASCADE, related_name="rows")
    value = models.FloatField(validators=[non_negative])
    label = models.CharField(max_length=200, blank=True, help_text="The maker's own row and column headings.")
    prime_movers = models.JSONField(default=list, blank=True)
    loads = models.JSONField(default=list, blank=True)
    load_class = models.CharField(max_length=120, blank=True, help_text="As in the maker's list of applications.")
    over = models.FloatField(null=True, blank=True, validators=[finite])
    up_to = models.FloatField(null=True, blank=True, validators=[finite])
    includes_over = models.BooleanField("includes its lower end", default=False)

    def __str__(self) -> str:
        return self.label

    def clean(self) -> None:
        errors = order_errors(self, [("over", "up_to")])
        errors |= member_errors(self, "prime_movers", PrimeMover) | member_errors(self, "loads", Load)
        if table := getattr(self, "table", None):
            if self.value == 0 and table.role not in (FactorRole.ADDITION, FactorRole.REFERENCE):
                errors["value"] = "Enter a number greater than zero; only an addition can be zero."
            if not table.variable and (self.over is not None or self.up_to is not None):
                errors["up_to"] = "A band needs a variable: choose one for the table."
        if errors:
            raise ValidationError(errors)

    def whole(self) -> models.QuerySet[MakerRule]:
        return MakerRule.objects.filter(tables=self.table_id)


class MakerApplication(ShippedChild):
    rule = models.ForeignKey(MakerRule, models.CASCADE, related_name="applications")
    name = models.CharField(max_length=120)
    load_class = models.CharField(max_length=120, help_text="As in the rows of the rule's factor tables.")
    prefixes = models.TextField(blank=True, help_text="How the names of the applications it covers begin, one a line.")

    class Meta(ShippedChild.Meta):
        verbose_name = "machine in the maker's list"
        verbose_name_plural = "machines in the maker's list"

    def __str__(self) -> str:
        return self.name

    def clean(self) -> None:
        names = list(Application.objects.values_list("name", flat=True))
        for prefix in lines_of(self.prefixes):
            if not any(name.startswith(prefix) for name in names):
                raise ValidationError({"prefixes": f"No application begins with “{prefix}”."})

    def whole(self) -> models.QuerySet[MakerRule]:
        return MakerRule.objects.filter(pk=self.rule_id)
