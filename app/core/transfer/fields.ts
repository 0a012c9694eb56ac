// What a column of a list can fill, and the headings that people give each.
import { memoLast } from '../base/memo';
import { normalizeInput } from '../typed/script';

/** In lower case and without spaces. Those of the time's parts are told in `time-headings.ts`. */
const HEADINGS = {
  time: '',
  clock: '',
  title:
    '事由 标题 標題 问题 問題 问事 問事 所问 所問 占事 测事 測事 事项 事項 事情 事件 主题 主題 名称 名稱 案例 案例名称 案例名稱 title subject question topic matter query',
  querent:
    '问测人 問測人 求测人 求測人 求测者 求測者 问事人 問事人 咨询人 諮詢人 姓名 名字 客户 客戶 客户姓名 客戶姓名 客户名称 客戶名稱 当事人 當事人 人物 缘主 緣主 命主 querent person name fullname client clientname customer who',
  birth: '年命 命年 birthyear nianming',
  category: '类别 類別 分类 分類 类型 類型 category type kind',
  tags: '标签 標籤 关键词 關鍵詞 tags tag keywords labels',
  outcome:
    '结果 結果 应验 應驗 是否应验 是否應驗 应验与否 應驗與否 应验情况 應驗情況 实际结果 實際結果 验证 驗證 状态 狀態 outcome result status',
  result: '成败 成敗 成否 事情成否 是否成功 事成与否 事成與否 whathappened success succeeded',
  resultDate: '成败日期 成敗日期 成事日期 事成日期 happenedon resultdate',
  due: '应期 應期 due duedate',
  details:
    '详情 詳情 备注 備註 笔记 筆記 说明 說明 描述 背景 内容 內容 details notes note description comment comments remarks memo',
  verdict:
    '断语 斷語 断卦 斷卦 断局 斷局 断事 斷事 解盘 解盤 解读 解讀 判断 判斷 分析 结论 結論 预测 預測 预测结果 預測結果 verdict judgement judgment reading prediction analysis conclusion interpretation',
  feedback: '反馈 反饋 回馈 回饋 后续 後續 实际情况 實際情況 feedback followup',
  year: '',
  month: '',
  day: '',
  minute: '',
  second: '',
  period: '',
  calendar: '历法 历别 历別 日期类型 日期類型 是否农历 是否阴历 calendar',
  leap: '闰 闰月 是否闰月 leap leapmonth',
  zone: '时区 时區 timezone zone tz utcoffset gmtoffset offset',
  options: '起局选项 起局選項 castingoptions',
  rest: '标注等数据 標註等資料 annotationdata',
} as const;

export type ListField = keyof typeof HEADINGS;
export const LIST_FIELDS = Object.keys(HEADINGS) as readonly ListField[];

/** For each column, the field that it fills, or null to leave it out. */
export type Mapping = readonly (ListField | null)[];

/** The fields that may gather several columns. */
export const isGathering = (field: ListField): boolean =>
  ['details', 'verdict', 'tags', 'feedback', 'birth'].includes(field);

export const hasTime = (mapping: Mapping): boolean =>
  mapping.includes('time') || (mapping.includes('year') && mapping.includes('day'));

/** A heading in lower case, half-width, and with the words of dates simplified. */
export const plainHeading = (heading: string): string =>
  normalizeInput(heading.slice(0, 60)).toLowerCase().replaceAll('間', '间');

/** The same without what is in brackets, spaces and punctuation. */
export const keyOf = (heading: string): string =>
  plainHeading(heading).replace(/[([【].*[)\]】]|[\s_\-/:*#.?]/g, '');

const fieldByHeading = memoLast(
  () =>
    new Map(
      LIST_FIELDS.flatMap((field) =>
        HEADINGS[field].split(' ').flatMap((name) => (name ? [[keyOf(name), field] as const] : [])),
      ),
    ),
);

const QUESTION =
  /何事|事由$|所[问問测測占求]|(?:[问問测測占询詢]事?)(?:事[项項情]|[内內]容|[问問][题題]|主[题題])$|question$/;

/** The field that a heading names, also one in two languages such as "事由 Title". */
export function fieldNamed(heading: string): ListField | null {
  const key = keyOf(heading);
  const named =
    fieldByHeading().get(key) ??
    fieldByHeading().get(/^(\P{ASCII}+)[a-z]{3,}$/u.exec(key)?.[1] ?? '');
  if (named) return named;
  if (/时[区區]|timezone/.test(key) && !/出生|birth/.test(key)) return 'zone';
  return QUESTION.test(key) && !/时间|日期|时辰|[人者]$|[类類]/.test(key) ? 'title' : null;
}
