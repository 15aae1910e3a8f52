export const WizardButton = {
  BackButton: 0,
  NextButton: 1,
  CommitButton: 2,
  FinishButton: 3,
  CancelButton: 4,
  HelpButton: 5,
  CustomButton1: 6,
  CustomButton2: 7,
  CustomButton3: 8,
  Stretch: 9,
} as const;

export const WizardOption = {
  IndependentPages: 0x1,
  IgnoreSubTitles: 0x2,
  ExtendedWatermarkPixmap: 0x4,
  NoDefaultButton: 0x8,
  NoBackButtonOnStartPage: 0x10,
  NoBackButtonOnLastPage: 0x20,
  DisabledBackButtonOnLastPage: 0x40,
  HaveNextButtonOnLastPage: 0x80,
  HaveFinishButtonOnEarlyPages: 0x100,
  NoCancelButton: 0x200,
  CancelButtonOnLeft: 0x400,
  HaveHelpButton: 0x800,
  HelpButtonOnRight: 0x1000,
  HaveCustomButton1: 0x2000,
  HaveCustomButton2: 0x4000,
  HaveCustomButton3: 0x8000,
  NoCancelButtonOnLastPage: 0x10000,
} as const;

export const WizardPixmap = { WatermarkPixmap: 0, LogoPixmap: 1, BannerPixmap: 2, BackgroundPixmap: 3 } as const;

export const WizardStyle = { ClassicStyle: 0, ModernStyle: 1, MacStyle: 2, AeroStyle: 3 } as const;
