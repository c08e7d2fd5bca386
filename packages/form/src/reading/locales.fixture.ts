export const LOCALES =
  `en en-GB en-IN en-ZA en-CA de de-CH de-AT fr fr-CH fr-CA es es-MX pt pt-PT it nl
  sv nb fi da pl cs sk hu ru uk hr sl sr ro el tr he ar ar-EG ar-MA ur ur-IN hi bn mr ne my ja zh
  zh-HK zh-u-nu-fullwide ko vi id lt lv et mn eu kk sd ckb bg`.split(/\s+/);
